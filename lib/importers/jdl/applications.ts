import type { Database } from '../../cartridges/cartridge.js';
import { packageNameFault } from '../../check/naming.js';
import type { Text } from '../../diagnostics/source.js';
import type { Application, EntityList } from '../../languages/jdl/syntax.js';
import { humanize } from '../../support/names.js';
import type { Import } from '../importer.js';
import type { Draft } from './draft.js';
import type { Reading } from './reading.js';

const DATABASES = new Map<string, Database>([
  ['postgresql', 'postgresql'],
  ['mariadb', 'mariadb'],
  ['mysql', 'mariadb'],
]);

const USED_SETTINGS = ['baseName', 'packageName', 'applicationType', 'databaseType', 'prodDatabaseType'];

function settingOf({ config }: Application, key: string): Text | undefined {
  return config.findLast(({ name }) => name.value === key)?.value;
}

/** The defaults of a new project. Of several applications, the one that users see gives them. */
export function suggestedSettings(reading: Reading): Import['suggested'] {
  const { applications, hasDeployment } = reading.file;
  for (const { name } of applications.flatMap(({ config }) => config))
    if (!USED_SETTINGS.includes(name.value)) reading.ignored.add(name.value);
  if (hasDeployment) reading.ignored.add('deployment');
  if (applications.length > 1) reading.notes.push(`The ${applications.length} applications become one.`);

  const main =
    applications.find((each) => settingOf(each, 'applicationType')?.value !== 'microservice') ?? applications[0];
  if (!main || reading.model) return undefined;
  const [name, packageName] = [settingOf(main, 'baseName'), settingOf(main, 'packageName')];
  const fault = packageName && packageNameFault(packageName.value);
  if (fault) reading.note(packageName, `The package ${packageName.value} is not used, since it ${fault}.`);
  const database = databaseOf(main, reading);
  return {
    ...(name?.value && { name: humanize(name.value) }),
    ...(packageName && !fault && { package: packageName.value }),
    ...(database && { database }),
  };
}

function databaseOf(application: Application, reading: Reading): Database | undefined {
  const family = settingOf(application, 'databaseType');
  const written = family && family.value !== 'sql' ? family : settingOf(application, 'prodDatabaseType');
  if (!written || written.value === 'no') return undefined;
  const database = DATABASES.get(written.value);
  if (database !== written.value)
    reading.note(written, `The database ${written.value} is not supported, so the default is ${database ?? 'h2'}.`);
  return database;
}

/** Of the options, only `readOnly` has a meaning here. Of several applications, each is a group of the menu. */
export function applyOptions(reading: Reading, drafts: Map<string, Draft>): void {
  const { options, applications } = reading.file;
  const declared = [...drafts.values()].filter(({ origin }) => origin === 'file');
  const isEvery = ({ value }: Text): boolean => value === '*' || value === 'all';
  const named = (name: Text): Draft[] => {
    const draft = drafts.get(name.value);
    if (!draft) reading.diagnostics.report('not-applied', name.span, `the file has no entity "${name.value}"`);
    return draft ? [draft] : [];
  };
  const select = ({ listed, excepted }: EntityList, every: Draft[]): Draft[] => {
    const left = excepted.flatMap(named);
    return listed.flatMap((name) => (isEvery(name) ? every : named(name))).filter((draft) => !left.includes(draft));
  };

  const scopes = applications.map((application) => ({
    application,
    members: application.entities.flatMap((list) => select(list, declared)),
  }));
  for (const { application, members } of [{ application: { options }, members: declared }, ...scopes])
    for (const option of application.options) {
      const selected = select(option, members);
      for (const { value } of option.names)
        if (value === 'readOnly') for (const draft of selected) draft.screens.readOnly = true;
        else reading.ignored.add(value);
    }
  // A gateway lists the entities of its services too, so the shortest list is where an entity belongs.
  for (const { application, members } of scopes.length > 1
    ? scopes.sort((a, b) => a.members.length - b.members.length)
    : []) {
    const name = settingOf(application, 'baseName')?.value;
    for (const draft of name ? members : []) draft.attributes.menu ??= humanize(name ?? '');
  }
}
