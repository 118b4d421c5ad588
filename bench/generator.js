import { spawn } from 'node:child_process';
import { waitForOutput } from '../test/support/application.js';
import { REPOSITORY } from '../test/support/environment.js';
import { CLI } from '../test/support/project.js';
import { measure, median, newProject, report, timed } from './measure.js';

const EMPTY_GENERATOR = `import { createEnv } from 'yeoman-environment'; import Generator from 'yeoman-generator';
  const environment = createEnv();
  environment.register(class extends Generator { nothing() {} }, { namespace: 'empty:app' });
  await environment.run('empty');`;

export default async function generator() {
  const created = await median(5, () => newProject(100));
  report('New project, 100 entities', created);
  report('New project, 1,000 entities', await median(3, () => newProject(1000)));
  report(
    'An empty Yeoman generator',
    await median(5, () => measure(['--input-type=module', '--eval', EMPTY_GENERATOR], REPOSITORY)),
  );

  const { project } = created;
  const file = project.files('src/main/ivif').find((path) => path.endsWith('/Thing50.xml'));
  const addField = (name) => project.replace(file, '</entity>', `<string name="${name}"/></entity>`);
  report(
    'ivif generate after one new field, 100 entities',
    await median(5, (run) => (addField(`added${run}`), measure([CLI, 'generate'], project.root))),
  );

  const watching = spawn(process.execPath, [CLI, 'generate', '--watch'], { cwd: project.root });
  await waitForOutput(watching, /Watching/);
  const save = (run) => timed(() => (addField(`watched${run}`), waitForOutput(watching, /Migration V/)));
  report('The same under --watch, from the save', await median(7, save));
  watching.kill();
}
