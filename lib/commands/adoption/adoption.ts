import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FOLDERS } from '../../cartridges/cartridge.js';
import { WILDFLY_ARGUMENTS } from '../../cartridges/wildfly/cartridge.js';
import type { Declarations } from '../../model/declarations.js';
import { defaultsOfFormat, type EarlierDefault } from '../../model/earlier-defaults.js';
import { UserError } from '../../support/errors.js';
import { freeName } from '../../support/names.js';
import { PACKAGE_ROOT } from '../../support/package-files.js';
import { filesUnder, readIfPresent, STATE, type Write, writeOver } from '../../workspace/disk.js';
import { manifestFormat } from '../../workspace/manifest.js';
import { requireRecentGenerator } from '../../workspace/state/generator-version.js';
import { Ledger } from '../../workspace/state/ledger.js';
import type { Project } from '../../workspace/project.js';
import { configurationFile } from '../../writers/configuration.js';
import { unifiedDiff } from '../regeneration/preview.js';
import { addFile } from '../setup/starting-files.js';
import type { Stack } from '../setup/target.js';
import type { Asking } from '../steps.js';
import { convertJava, type Names } from './conversions.js';
import { outdatedIn } from './outdated.js';

const KEPT_IN = 'before-adoption';

/** The files of a Java EE 6 build that the generator needs its own of. */
const MAKE_WAY = [
  'pom.xml',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'vite.config.ts',
  `${FOLDERS.web}/index.html`,
  `${FOLDERS.web}/main.ts`,
  `${FOLDERS.web}/WEB-INF/jboss-web.xml`,
  `${FOLDERS.web}/WEB-INF/jboss-ejb3.xml`,
  `${FOLDERS.web}/WEB-INF/jboss-deployment-structure.xml`,
  `${FOLDERS.resources}/META-INF/persistence.xml`,
];

/** A class that only switches REST on, which the runtime does now. */
const EMPTY_APPLICATION = /@ApplicationPath\b[^{]*\bextends\s+[\w.]*Application\s*\{\s*\}\s*$/;

export interface Adoption {
  suggested: Stack;
  /** The project is this generator's, and has lost its settings. */
  isOwn?: boolean;
  /** IVIF's own generator made it, so its code expects IVIF's API. */
  isClassic?: boolean;
  earlierDefaults?: EarlierDefault[];
  /** Where each file goes that must make way. */
  setAside: Map<string, string>;
  folder: string;
}

/** What it takes to make a project of a folder that has a model and no settings. Without a model, there is nothing to adopt. */
export function planAdoption(root: string): Adoption | undefined {
  if (filesUnder(root, FOLDERS.model).length === 0) return undefined;
  const folder = freeName(KEPT_IN, (name) => existsSync(join(root, name)));
  requireRecentGenerator(root);
  const recorded = new Ledger(root).entries;
  if (recorded.size > 0) {
    const server = recorded.has(WILDFLY_ARGUMENTS) ? 'wildfly' : 'quarkus';
    const ui = recorded.has(`${FOLDERS.generatedWeb}/scripts/app.js`) ? 'angularjs' : 'vue';
    const kept = defaultsOfFormat(manifestFormat(root));
    return {
      suggested: { server, ui },
      isOwn: true,
      earlierDefaults: kept.length > 0 ? kept : undefined,
      setAside: new Map(),
      folder,
    };
  }
  const isClassic = existsSync(join(root, 'pom.xml'));
  const inTheWay = [
    ...MAKE_WAY.filter((path) => isClassic && readIfPresent(root, path)),
    ...(isClassic ? ownCode(root) : []).filter((path) => EMPTY_APPLICATION.test(textOf(root, path))),
    ...filesUnder(root, FOLDERS.generated),
  ];
  return {
    suggested: isClassic ? { server: 'wildfly', ui: 'angularjs' } : { server: 'quarkus', ui: 'vue' },
    isClassic,
    setAside: new Map(inTheWay.map((path) => [path, `${folder}/${path}`])),
    folder,
  };
}

function ownCode(root: string): string[] {
  return [FOLDERS.java, FOLDERS.tests, `${FOLDERS.web}/WEB-INF`]
    .flatMap((each) => filesUnder(root, each))
    .filter((path) => /\.(java|xml)$/.test(path));
}

/** Latin-1 gives every byte back, whatever the file's encoding is. */
function textOf(root: string, path: string): string {
  return readIfPresent(root, path)?.toString('latin1') ?? '';
}

/** Shows what would change in the user's Java, and asks. It gives those changes, with a copy of each file as it was. */
export async function confirmAdoption(
  root: string,
  { folder, setAside, isClassic }: Adoption,
  names: Names,
  { questions, out }: Pick<Asking, 'questions' | 'out'>,
): Promise<Write[]> {
  const writes: Write[] = [];
  for (const path of isClassic ? ownCode(root).filter((each) => each.endsWith('.java') && !setAside.has(each)) : []) {
    const before = Buffer.from(textOf(root, path), 'latin1');
    const after = Buffer.from(convertJava(before.toString('latin1'), names), 'latin1');
    if (after.equals(before)) continue;
    out(await unifiedDiff([path, before.toString()], [path, after.toString()], 0));
    writes.push(writeOver(`${folder}/${path}`, undefined, before), writeOver(path, before, after));
  }
  const code = writes.length > 0 ? 'your Java changes as shown, and a copy goes there too' : 'your code stays';
  const message = `Adopt this IVIF project? Its build files and generated sources move to ${folder}; ${code}.`;
  if (!(await questions.confirm({ name: 'adopt', message, default: true })))
    throw new UserError('Nothing was written.');
  return writes;
}

/** Switches on what IVIF's code counts on, unless the model has a say of its own. */
export function addClassicSettings(root: string, edits: Write[], { settings }: Declarations): void {
  const unset = ['ivif-api', 'querydsl'].filter((wanted) => !settings.some(({ name }) => name === wanted));
  const text = configurationFile(Object.fromEntries(unset.map((name) => [name, 'true'])));
  if (unset.length > 0) addFile(root, edits, `${FOLDERS.model}/conf/adopted.xml`, Buffer.from(text));
}

/** Tells what was set aside, and what is left to change by hand. */
export function describeAdoption(
  { root, settings: { server } }: Project,
  { setAside, folder, isOwn }: Adoption,
  names: Names,
): string[] {
  const moved = [...setAside.keys()].map((path) => (path.startsWith(FOLDERS.generated) ? FOLDERS.generated : path));
  const outdated = (isOwn ? [] : ownCode(root)).flatMap((path) => {
    const topics = outdatedIn(path, textOf(root, path), names, server);
    return topics.length > 0 ? [`  ${path}: ${topics.join(', ')}`] : [];
  });
  const isIgnored = readIfPresent(root, '.gitignore')?.includes('ivif-generated-sources');
  const lines = [
    ...(moved.length > 0
      ? [`These made way, and are now in ${folder}:`, ...new Set(moved.map((path) => `  ${path}`))]
      : []),
    ...(setAside.has('pom.xml') ? [`Copy the dependencies that your own code needs from ${folder}/pom.xml.`] : []),
    ...(setAside.has('pom.xml') && existsSync(join(root, 'target'))
      ? ['Run "mvn clean" once, to drop what the old build made.']
      : []),
    ...(isIgnored ? [`Take ivif-generated-sources out of .gitignore: it is committed, like ${STATE.folder}.`] : []),
    ...(outdated.length > 0 ? ['These files of yours may need changes by hand:', ...outdated] : []),
  ];
  return lines.length > 0
    ? ['', ...lines, `${join(PACKAGE_ROOT, 'docs', 'adopting.md')} says what to change, and how to keep the database.`]
    : [];
}
