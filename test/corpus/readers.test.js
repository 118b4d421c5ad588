import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkModel } from '../../dist/lib/check/link.js';
import { formatDiagnostic } from '../../dist/lib/diagnostics/format.js';
import { CORPUS, needCorpus } from '../support/environment.js';
import { ivif, Project } from '../support/project.js';

describe("reading other people's models", () => {
  before(function () {
    needCorpus(this);
  });

  describe('in UML', () => {
    function read(name) {
      const { model, diagnostics } = checkModel([{ path: name, bytes: readFileSync(join(CORPUS, 'xmi', name)) }]);
      assert.ok(
        model,
        diagnostics
          .filter(({ severity }) => severity === 'error')
          .map(formatDiagnostic)
          .join('\n'),
      );
      return model;
    }

    const TEST_MODELS = [
      'EJB3CartridgeTestModel-uml14.xml.zip',
      'EJB3CartridgeTestModel-uml2.xml.zip',
      'EJB3CartridgeTestModel.uml',
    ];
    /** Entities, their attributes, associations between them, enumerations, services and actors. */
    const COUNTS = {
      'HowToModel.xml.zip': [51, 136, 19, 10, 17, 2],
      'demo-ejb3.xmi': [27, 73, 8, 3, 19, 2],
      'timetracker.xmi': [3, 12, 3, 2, 2, 2],
      'timetracker-argouml.zargo': [3, 12, 3, 2, 3, 0],
      ...Object.fromEntries(TEST_MODELS.map((name) => [name, [80, 83, 35, 4, 6, 3]])),
    };

    const isTransientInverse = ({ transient, target, owner }) =>
      transient && target.fields.some((other) => other.target === owner && !other.transient);

    for (const [name, counts] of Object.entries(COUNTS))
      it(`counts ${name}`, () => {
        const { entities, selections, modelledServices, roles } = read(name);
        const fields = entities.flatMap(({ ownFields }) => ownFields);
        const attributes = [
          ...fields.filter(({ kind, implicit }) => !kind.startsWith('to') && !implicit),
          ...entities.flatMap(({ constants }) => constants),
        ];
        const associations = fields.filter(
          (field) => field.kind.startsWith('to') && !field.mappedBy && !isTransientInverse(field),
        );
        assert.deepEqual(
          [entities, attributes, associations, selections, modelledServices, roles].map(({ length }) => length),
          counts,
        );
      });

    it('reads one structure from three flavours', () => {
      const structureOf = ({ entities }) =>
        entities
          .flatMap(({ name, parent, fields, operations }) => [
            `${name} ${parent?.name} ${operations.length}`,
            ...fields.map((field) =>
              [name, field.name, field.type, field.target?.name, field.mappedBy?.name, field.id, field.required].join(),
            ),
          ])
          .sort();
      const [first, ...others] = TEST_MODELS.map((name) => structureOf(read(name)));
      for (const other of others) assert.deepEqual(other, first);
    });
  });

  describe('of Axelor', () => {
    for (const [folders, entities] of [
      [['core', 'demo'], 61],
      [['core', 'features'], 69],
      [['merging'], 13],
    ]) {
      it(`${folders.join(' with ')} has ${entities} entities`, () => {
        assert.equal(
          JSON.parse(ivif(join(CORPUS, 'axelor'), ['model', '--json', ...folders]).stdout).entities.length,
          entities,
        );
      });
    }
  });

  it('finds the mistakes of PrenatISML, and no others', () => {
    const project = Project.create();
    cpSync(join(CORPUS, 'isml/PrenatISML'), project.path('src/main/ivif'), { recursive: true });
    const { stdout, stderr } = project.run('check');
    assert.deepEqual(
      [...(stdout + stderr).matchAll(/(\w+\.isml:\d+):\d+: error/g)].map(([, place]) => place),
      ['DietaManager.isml:85', 'DietaManager.isml:92', 'DietaPersonal.isml:9'],
    );
  });
});
