import assert from 'node:assert/strict';
import fc from 'fast-check';
import { steps as generate } from '../../dist/generators/generate/steps.js';
import { steps as rename } from '../../dist/generators/rename/steps.js';
import { runSteps } from '../../dist/lib/commands/steps.js';
import { ID } from '../support/model.js';
import { Project } from '../support/project.js';

const STEPS = [
  'field',
  'operation',
  'dropOperation',
  'dropEntity',
  'addEntity',
  'rename',
  'insert',
  'insert',
  'change',
  'change',
  'editGenerated',
  'generate',
  'force',
];

describe('model changes, hand edits and regenerations in any order', () => {
  it('lose no hand-written line', async () => {
    const step = fc.record({
      kind: fc.noBias(fc.constantFrom(...STEPS)),
      a: fc.noBias(fc.nat(1e4)),
      b: fc.noBias(fc.nat(1e4)),
    });
    const outcomes = new Set();
    const property = fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 25 }), async (steps) => {
      const project = Project.create();
      const entities = [{ name: 'First', members: ['<operation name="start"/>'] }];
      const written = [];
      let hasForced = false;
      const say = (text) => outcomes.add(text.trim().split(' ')[0]);
      const invoke = async (command, args, flags) => {
        project.setEntities(
          entities.map(({ name, members }) => `<entity name="${name}">${ID}${members.join('')}</entity>`).join(''),
        );
        const before = project.snapshot();
        try {
          await runSteps(command, { args, flags, cwd: project.root, out: say, err: say });
          return true;
        } catch (error) {
          assert.equal(error.exitCode, 3, error.stack);
          assert.deepEqual(project.snapshot(), before);
          outcomes.add('conflict');
          return false;
        }
      };
      const handEdit = (folder, { a, b }, edit) => {
        const files = project.files(folder);
        const path = files[a % files.length];
        const lines = project.read(path).split('\n');
        written.push(`// hand ${written.length}.`);
        lines[b % lines.length] = edit(lines[b % lines.length], written.at(-1));
        project.write(path, lines.join('\n'));
      };

      await invoke(generate, [], {});
      for (const [index, each] of steps.entries()) {
        const entity = entities[each.a % entities.length];
        const actions = {
          field: () => entity.members.push(`<string name="f${index}"/>`),
          operation: () => entity.members.splice(each.b % 3, 0, `<operation name="o${index}"/>`),
          dropOperation: () => entity.members.splice(each.b % 3, 1),
          addEntity: () => entities.push({ name: `E${index}`, members: ['<operation name="start"/>'] }),
          dropEntity: () => entities.length > 1 && entities.splice(entities.indexOf(entity), 1),
          rename: async () => (await invoke(rename, [entity.name, `R${index}`], {})) && (entity.name = `R${index}`),
          insert: () => handEdit('src/main/java', each, (line, mark) => `${mark}\n${line}`),
          change: () => handEdit('src/main/java', each, (line, mark) => `${line} ${mark}`),
          editGenerated: () =>
            handEdit('src/main/ivif-generated-sources/java/com/acme', each, (line, mark) => `${line} ${mark}`),
          generate: () => invoke(generate, [], {}),
          force: () => invoke(generate, [], { force: (hasForced = true) }),
        };
        await actions[each.kind]();
        // Only --force may move a line to the backups.
        const kept = project
          .files()
          .filter((path) => path.startsWith('src/') || (hasForced && path.startsWith('.ivif/backups')));
        const text = kept.map((path) => project.read(path)).join();
        assert.deepEqual(
          written.filter((mark) => !text.includes(mark)),
          [],
          `after step ${index}`,
        );
      }
    });
    await fc.assert(property, {
      seed: Number(process.env.IVIF_SEED ?? 1),
      numRuns: Number(process.env.IVIF_RUNS ?? 8),
      endOnFailure: true,
    });
    for (const outcome of ['merged', 'moved', 'replaced', 'conflict']) assert.ok(outcomes.has(outcome), outcome);
  });
});
