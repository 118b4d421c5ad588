import { countOf } from '../../diagnostics/format.js';
import type { Model } from '../../model/model.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { findProject, type Project } from '../../workspace/project.js';
import type { Command, Invocation } from '../command.js';
import { remoteHost } from '../dev/remote-host.js';
import { devServer, untilStopped } from '../dev/servers.js';
import { leaveChain, projectScripts } from '../dev/trial-state.js';
import { Workbench } from '../dev/workbench.js';
import { regenerate } from '../regeneration/regenerate.js';
import { currentModel } from '../regeneration/report.js';
import type { SAMPLE_USAGE } from '../running/usage.js';
import type { FlagsOf } from '../usage.js';
import { type Application, Filling, type Saved } from './filling.js';

const DEFAULT_ROWS = 20;
const MOST_ROWS = 100_000;

export const run: Command<FlagsOf<typeof SAMPLE_USAGE>> = async (invocation) => {
  const { rows = String(DEFAULT_ROWS), seed = '1', remote } = invocation.flags;
  if (!/^[1-9]\d*$/.test(rows) || Number(rows) > MOST_ROWS)
    throw new UserError(`--rows: "${rows}" is not a number from 1 to ${MOST_ROWS}.`);
  const project = findProject(invocation.cwd);
  const model = currentModel(invocation, project);
  if (model.entities.length === 0) throw new UserError('The model has no entity yet. "ivif entity" adds one.');
  const fill = (workbench: Workbench): Promise<ExitCode> => addRows(model, workbench, Number(rows), seed, invocation);

  const running = await Workbench.running(project.root);
  const host = running ? running.address.remoteHost : remoteHost(project);
  if (host && !remote)
    throw new UserError(
      `The database is on ${host}, not on this machine. If it is one for development, give --remote.`,
    );
  return running ? fill(running) : withOwnServer(project, invocation, fill);
};

async function withOwnServer(
  project: Project,
  invocation: Invocation,
  work: (workbench: Workbench) => Promise<ExitCode>,
): Promise<ExitCode> {
  await regenerate(project, invocation);
  invocation.out('Starting the application. While "ivif dev" runs, there is no need to wait for this.');
  const code = await untilStopped(
    project,
    () => undefined,
    async (surroundings) => {
      const server = devServer(surroundings);
      const { fault } = await server.refresh(projectScripts(project.root));
      if (fault?.includes('Database may be already in use'))
        throw new UserError(
          'Another program has the H2 file open. Stop "ivif run" first, or use "ivif dev" in its place.',
          ExitCode.faults,
        );
      if (fault) throw new UserError(fault, ExitCode.faults);
      leaveChain(project.root);
      if (server.password) invocation.out(`The account admin is new. Its password is ${server.password}`);
      return work(server.workbench);
    },
  );
  if (code === undefined) throw new UserError('Stopped. The rows that were saved stay.', ExitCode.faults);
  return code;
}

async function addRows(
  model: Model,
  workbench: Workbench,
  rows: number,
  seed: string,
  { out, err }: Invocation,
): Promise<ExitCode> {
  const ask = async <T>(route: string, body: unknown): Promise<T> => {
    const reply = await workbench.request(route, body);
    if (reply?.status === 200) return JSON.parse(reply.text) as T;
    throw new UserError(
      `The application does not run the present model${reply ? `: ${reply.text.slice(0, 500)}` : '.'}\nIf "ivif dev" is starting or shows a fault, try again when it is up to date.`,
      ExitCode.faults,
    );
  };
  const application: Application = {
    keysOf: (service) => ask<unknown[]>('keys', { service }),
    save: (drafts) => ask<Saved[]>('rows', drafts),
  };
  let code: ExitCode = ExitCode.done;
  for await (const { entity, added, refusal } of new Filling(model, application, rows, seed).run()) {
    if (refusal === undefined) out(`  ${entity.uniqueName}: ${countOf(added, 'row')}`);
    else {
      err(`  ${entity.uniqueName}: only ${added} of ${countOf(rows, 'row')}, because ${refusal}`);
      code = ExitCode.faults;
    }
  }
  return code;
}
