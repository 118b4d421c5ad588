import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOGUE } from '../dist/lib/diagnostics/catalogue.js';
import { REPOSITORY } from './support/environment.js';
import { modelOf } from './support/model.js';
import { ivif, Project, temporaryFolder } from './support/project.js';

const SERVICES = 'src/main/java/org/library/service';

const page = (name) => readFileSync(join(REPOSITORY, 'docs', `${name}.md`), 'utf8');
const snippets = (name, language) =>
  [...page(name).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

describe('the manual', () => {
  it('lists every diagnostic', () => {
    const rows = [...page('diagnostics').matchAll(/^\| `([\w-]+)` +\| (error|warning) +\|/gm)];
    assert.deepEqual(
      rows.map(([, code, severity]) => [code, severity]),
      Object.entries(CATALOGUE).map(([code, { severity }]) => [code, severity]),
    );
  });

  it('shows models without a fault', () => {
    const model = modelOf(
      ...['entities', 'views', 'services', 'security'].flatMap((name) => snippets(name, 'xml')),
      ...snippets('isml', 'isml'),
    );
    assert.deepEqual([model.entities.length, model.actions.length, model.pages.length], [5, 1, 1]);
  });

  it('has a cartridge that works', () => {
    const project = Project.create('--example');
    project.write('tables.js', snippets('cartridges', 'js')[0]);
    project.ok('cartridge', './tables.js');
    assert.match(project.read('tables.txt'), /^product$/m);
  });

  it('has a tutorial that works', () => {
    let folder = temporaryFolder();
    const commands = snippets('tutorial', 'sh').flatMap((block) => block.trim().split(/\n| && /));
    for (const command of commands) {
      if (command.includes('price'))
        new Project(folder).replace(`${SERVICES}/BookService.java`, /\}\n$/, `${snippets('tutorial', 'java')[0]}}\n`);
      const [program, ...args] = command.split(' ');
      if (program === 'cd') {
        folder = join(folder, args[0]);
        continue;
      }
      const { status, output } = ivif(folder, args);
      assert.equal(status, 0, `${command}\n${output}`);
    }
    assert.match(
      new Project(folder).read(`${SERVICES}/VolumeService.java`),
      /Volume save\(org.library.entity.Volume book/,
    );
  });
});
