import assert from 'node:assert/strict';
import { chmodSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { delimiter } from 'node:path';
import { LastBuild } from '../../dist/lib/commands/running/last-build.js';
import { LAUNCHES } from '../../dist/lib/commands/running/launch.js';
import { freePort } from '../support/application.js';
import { Project } from '../support/project.js';

const JAR = 'target/quarkus-app/quarkus-run.jar';
const PROPERTIES = 'src/main/resources/application.properties';

describe('The build of "ivif run"', () => {
  it('is skipped when nothing has changed, and repeated after one that failed', async () => {
    const [project, tools] = [Project.create('--server', 'quarkus'), new Project()];
    const build = `echo Maven builds; mkdir -p target/quarkus-app; echo > ${JAR}; exit $FAILS`;
    const scripts = {
      javac: 'echo javac 17',
      npm: 'echo 10',
      java: 'echo Java runs',
      mvn: `case "$*" in *--version*) echo 3.8;; *) ${build};; esac`,
    };
    for (const [name, script] of Object.entries(scripts)) {
      tools.write(`bin/${name}`, `#!/bin/sh\n${script}\n`);
      chmodSync(tools.path(`bin/${name}`), 0o755);
    }
    const port = String(await freePort());
    const env = { JAVA_HOME: tools.root, PATH: tools.path('bin') + delimiter + process.env.PATH };
    const run = (FAILS = '0') =>
      project.runWith({ ...env, FAILS }, 'run', '--port', port).stdout.match(/Maven builds|Java runs/g);
    assert.deepEqual([run(), run()], [['Maven builds', 'Java runs'], ['Java runs']]);
    project.ok('entity', 'Book', '--field', 'title:string');
    project.write('target/classes/removed.txt', '');
    assert.deepEqual([run('1'), run()], [['Maven builds'], ['Maven builds', 'Java runs']]);
    assert.ok(!project.has('target/classes/removed.txt'));
  });

  function isCurrentAfter(change, prepare) {
    const project = Project.create('--server', 'quarkus');
    const last = (tools = 'tools') => new LastBuild(project.root, LAUNCHES.quarkus, tools);
    project.write(JAR, 'built');
    prepare?.(project);
    last().record();
    return last(change(project)).isCurrent;
  }

  it('still counts after the application and git have written their files', () => {
    const paths = ['data/shop.mv.db', '.git/index', 'node_modules/.vite/x', 'target/dev/x', 'run.log'];
    assert.ok(isCurrentAfter((project) => paths.forEach((path) => project.write(path, 'new'))));
  });

  const CHANGES = {
    'a file of the same size and date has other bytes'(project) {
      const { atime, mtime } = statSync(project.path(PROPERTIES));
      project.replace(PROPERTIES, 'yours', 'ours!');
      utimesSync(project.path(PROPERTIES), atime, mtime);
    },
    'a file has gone': (project) => rmSync(project.path('src/main/webapp/theme.css')),
    'a file has another name': (project) => renameSync(project.path(PROPERTIES), project.path(`${PROPERTIES}2`)),
    '.env is new': (project) => project.write('.env', 'QUARKUS_DATASOURCE_DB_KIND=mariadb'),
    'another build has written the application': (project) => project.write(JAR, 'without pages'),
    'the application has gone': (project) => rmSync(project.path(JAR)),
    'the tools are others': () => 'newer tools',
    'a variable that Quarkus builds in is new': () => void (process.env.QUARKUS_HTTP_ROOT_PATH = '/shop'),
  };
  afterEach(() => delete process.env.QUARKUS_HTTP_ROOT_PATH);
  for (const [what, change] of Object.entries(CHANGES))
    it(`is stale when ${what}`, () => assert.equal(isCurrentAfter(change), false));

  it('never counts where a dependency is a snapshot', () => {
    const snapshot = (project) =>
      project.replace('pom.xml', '<scope>test</scope>', '<version>2-SNAPSHOT</version><scope>test</scope>');
    assert.equal(
      isCurrentAfter(() => undefined, snapshot),
      false,
    );
  });
});
