import { spawn } from 'node:child_process';
import { waitForOutput } from '../test/support/application.js';
import { CLI } from '../test/support/project.js';
import { bareNode, measure, median, newProject, report, reportRatio, timed } from './measure.js';

export default async function generator() {
  const created = await median(5, () => newProject(100));
  report('New project, 100 entities', created);
  const thousand = await median(3, () => newProject(1000));
  report('New project, 1,000 entities', thousand);
  reportRatio('  against 100', thousand, created);
  const huge = newProject(5000);
  report('New project, 5,000 entities', huge);
  reportRatio('  against 1,000', huge, thousand);

  const node = await bareNode();
  report('Starting Node, for comparison', node);
  const edited = newProject(100).project;
  const added = await median(7, (run) =>
    measure([CLI, 'entity', `Extra${run}`, '--field', 'name:string'], edited.root),
  );
  report('ivif entity X --field name:string, 100 entities', added);
  reportRatio('  against starting Node', added, node);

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
