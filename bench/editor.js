import { Editor } from '../test/support/editor.js';
import { Project } from '../test/support/project.js';
import { bareNode, median, report, reportRatio, timed } from './measure.js';
import { writeModel } from './models.js';

/** A server that has been typed at for a moment has compiled its checks. */
const FIRST_KEYSTROKES = 10;

export default async function editor() {
  const node = await bareNode();
  report('Starting Node, for comparison', node);
  const project = Project.create();
  writeModel(project.path('src/main/ivif'), 500);
  const client = await Editor.start(project.root);
  for (const [what, name, from] of [
    ['an entity', 'Thing250.xml', 'name="code'],
    ['a view', 'Thing250Views.xml', 'ref="code'],
  ]) {
    const keystroke = (run) =>
      timed(async () => {
        await client.type(name, client.stored(name).replace(from, from + 'x'.repeat(run + 1)));
        await client.faults(name);
      });
    await median(FIRST_KEYSTROKES, keystroke);
    const answered = await median(21, keystroke);
    report(`Diagnostics after a keystroke in ${what}, 500 entities`, answered);
    reportRatio('  against starting Node', answered, node);
    await client.closeAll();
  }
  const place = await client.place('Thing250Views.xml', 'ref="code', 'ref="parent.¦');
  report('Completion of a path, 500 entities', await median(11, () => timed(() => client.ask('completion', place))));
  await client.stop();
}
