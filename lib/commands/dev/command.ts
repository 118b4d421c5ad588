import { createInterface } from 'node:readline';
import { ExitCode, UserError } from '../../support/errors.js';
import { findProject } from '../../workspace/project.js';
import type { Command } from '../command.js';
import { onSaves } from '../regeneration/watch.js';
import { portOf, requireFreePort } from '../running/ports.js';
import type { DEV_USAGE } from '../running/usage.js';
import type { FlagsOf } from '../usage.js';
import { ANSWER } from './consent.js';
import { Generations } from './generations.js';
import { Loop, WATCHED } from './loop.js';
import { Pages } from './pages.js';
import { devServer, untilStopped } from './servers.js';
import { Workbench } from './workbench.js';

export const run: Command<FlagsOf<typeof DEV_USAGE>> = async (invocation) => {
  const port = portOf(invocation.flags.port);
  const project = findProject(invocation.cwd);
  const { root } = project;
  if (await Workbench.running(root)) throw new UserError('"ivif dev" is running in this project already.');
  await requireFreePort(port);

  await untilStopped(
    project,
    (text) => process.stdout.write(text),
    async (surroundings, atEnd) => {
      const server = devServer(surroundings);
      const generations = new Generations(project, server.workbench.values);
      const pages = new Pages(root, server.workbench.address.url);
      const loop = new Loop({ generations, server, pages }, surroundings, port, invocation);
      await pages.listen(port);
      atEnd(() => pages.close());
      atEnd(server.workbench.announce(project, port));
      invocation.out('Starting. The first start downloads libraries, and takes a few minutes.');

      const saves = await onSaves(root, WATCHED, () => loop.turn());
      atEnd(() => saves.close());
      const typed = createInterface({ input: process.stdin, terminal: false }).on('line', (line) => {
        if (line.trim().toLowerCase() === ANSWER) generations.consent.give();
        else if (!generations.consent.isAwaited) server.retry();
        saves.again();
      });
      atEnd(() => typed.close());
      await saves.failure;
    },
  );
  return ExitCode.done;
};
