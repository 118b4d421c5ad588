import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { WIDGETS } from '../dist/lib/check/program/standard-widgets.js';
import { CATALOGUE } from '../dist/lib/diagnostics/catalogue.js';
import { REPOSITORY } from './support/environment.js';
import { codeBlocks, page } from './support/manual.js';
import { modelOf } from './support/model.js';
import { ivif, Project, temporaryFolder } from './support/project.js';

const SERVICES = 'src/main/java/org/library/service';

const PAGES = readdirSync(join(REPOSITORY, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const snippets = (name, language) =>
  codeBlocks(name)
    .filter((block) => block.language === language)
    .map(({ code }) => code);
const proseOf = (path) => readFileSync(join(REPOSITORY, path), 'utf8').replace(/^```[^]*?^```/gm, '');
const linksOf = (path) => [...proseOf(path).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, target]) => target);
const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the manual', () => {
  it('has every page in the table of the README', () => {
    const linked = linksOf('README.md');
    assert.deepEqual(
      PAGES.filter((path) => !linked.includes(path)),
      [],
    );
  });

  it('links only to files and headings that exist', () => {
    const isBroken = (from, link) => {
      const [file, anchor] = link.split('#');
      const path = file ? join(dirname(from), file) : from;
      return !existsSync(join(REPOSITORY, path)) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
    };
    const guides = readdirSync(REPOSITORY).filter((name) => name.endsWith('.md'));
    const broken = [...guides, ...PAGES].flatMap((from) =>
      linksOf(from)
        .filter((link) => isBroken(from, link))
        .map((link) => `${from}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('gives each widget with its properties, in order', () => {
    const described = [...page('isml-pages').matchAll(/^\| `(\w+)(?:\((.*)\))?` \|/gm)];
    const names = (list = '') => list.match(/\w+/g) ?? [];
    assert.deepEqual(
      new Map(described.map(([, name, list = '']) => [name, [names(list), names(list.split('[')[0]).length]])),
      new Map([...WIDGETS].map(([name, { parameters, least }]) => [name, [parameters, least]])),
    );
  });

  it('lists every diagnostic', () => {
    const rows = [...page('diagnostics').matchAll(/^\| `([\w-]+)` +\| (error|warning) +\|/gm)];
    assert.deepEqual(
      rows.map(([, code, severity]) => [code, severity]),
      Object.entries(CATALOGUE).map(([code, { severity }]) => [code, severity]),
    );
  });

  it('shows models without a fault', () => {
    const model = modelOf(
      ...['entities', 'views', 'dashboards', 'services', 'security'].flatMap((name) => snippets(name, 'xml')),
      ...['isml', 'isml-pages'].flatMap((name) => snippets(name, 'isml')),
    );
    assert.deepEqual([model.entities.length, model.actions.length, model.pages.length], [10, 1, 2]);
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
