import { type ProjectSettings, type Server, SERVERS } from '../../cartridges/cartridge.js';
import { ExitCode } from '../../support/errors.js';
import { type Project, settingsWrite } from '../../workspace/project.js';
import type { Invocation } from '../command.js';
import { Questions } from '../questions.js';
import { regenerate } from '../regeneration/regenerate.js';
import { askUi } from './ui-question.js';

export type Stack = Pick<ProjectSettings, 'server' | 'ui'>;

const SERVER_NAMES: Record<Server, string> = {
  quarkus: 'Quarkus (runs by itself)',
  wildfly: 'WildFly (a WAR of EJBs, for an application server)',
};
const DATABASE_SETTINGS: Record<Server, string> = {
  quarkus: 'src/main/resources/application.properties, or the QUARKUS_DATASOURCE_ variables',
  wildfly: 'src/main/wildfly/server.yml, or the IVIF_DATABASE_ variables',
};

export async function askStack(
  questions: Questions,
  given: { server?: string; ui?: string },
  suggested: Stack,
): Promise<Stack> {
  const choices = SERVERS.map((value) => ({ value, name: SERVER_NAMES[value] }));
  return {
    server: await questions.choose({
      message: 'Server',
      flag: '--server',
      given: given.server,
      default: suggested.server,
      choices,
    }),
    ui: await askUi(questions, given.ui, suggested.ui),
  };
}

/** Regenerates, for another server or front end where a flag names one. */
export async function regenerateForFlags({ root, settings }: Project, invocation: Invocation): Promise<ExitCode> {
  const { server = settings.server, ui = settings.ui, dryRun, check } = invocation.flags;
  const project = {
    root,
    settings: { ...settings, ...(await askStack(new Questions(invocation), { server, ui }, settings)) },
  };
  const isSame = server === settings.server && ui === settings.ui;
  const code = await regenerate(project, invocation, isSame ? [] : [settingsWrite(project)]);
  if (code === ExitCode.done && server !== settings.server && !dryRun && !check)
    invocation.out(
      `The database is now set in ${DATABASE_SETTINGS[project.settings.server]}. Move your own settings there.`,
    );
  return code;
}
