import { type ProjectSettings, type Server, SERVERS } from '../../cartridges/cartridge.js';
import { type Project, settingsWrite } from '../../workspace/project.js';
import type { Questions } from '../questions.js';
import type { Change } from '../regeneration/generation.js';
import type { Asking } from '../steps.js';
import type { Flags } from '../usage.js';
import { type Extras, extrasOf } from './extras.js';
import { askLanguages, withLanguages } from './languages.js';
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
      name: 'server',
      message: 'Server',
      given: given.server,
      default: suggested.server,
      choices,
    }),
    ui: await askUi(questions, given.ui, suggested.ui),
  };
}

/** A regeneration, for another server, front end or extra where a flag names one. */
export async function switchOfStack(
  { root, settings }: Project,
  { flags, questions, out }: Asking<Flags & Extras & { server?: string; ui?: string; languages?: string }>,
): Promise<Change> {
  const { server = settings.server, ui = settings.ui } = flags;
  const chosen = { ...(await askStack(questions, { server, ui }, settings)), ...extrasOf(flags, settings) };
  const project = { root, settings: { ...settings, ...chosen } };
  const isSame = Object.entries(chosen).every(([name, value]) => settings[name as keyof typeof chosen] === value);
  const advice = `The database is now set in ${DATABASE_SETTINGS[project.settings.server]}. Move your own settings there.`;
  const languages = await askLanguages(questions, flags.languages ?? '');
  return {
    project,
    edits: [...(isSame ? [] : [settingsWrite(project)]), ...withLanguages(root, [], languages)],
    afterwards: server === settings.server ? undefined : () => out(advice),
  };
}
