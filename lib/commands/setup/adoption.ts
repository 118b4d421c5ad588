import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FOLDERS } from '../../cartridges/cartridge.js';
import { WILDFLY_ARGUMENTS } from '../../cartridges/wildfly/cartridge.js';
import { defaultsOfFormat, type EarlierDefault } from '../../model/earlier-defaults.js';
import { UserError } from '../../support/errors.js';
import { freeName } from '../../support/names.js';
import { PACKAGE_ROOT } from '../../support/package-files.js';
import { filesUnder, readIfPresent, STATE } from '../../workspace/disk.js';
import { manifestFormat } from '../../workspace/manifest.js';
import { requireRecentGenerator } from '../../workspace/state/generator-version.js';
import { Ledger } from '../../workspace/state/ledger.js';
import type { Questions } from '../questions.js';
import type { Stack } from './target.js';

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

/** What hand-written code has that no longer works, by the heading that docs/adopting.md gives it. */
const OUTDATED: Record<string, RegExp> = {
  javax:
    /\bjavax\.(annotation\.(security|Post|Pre|Res)|ejb|enterprise|inject|interceptor|persistence|servlet|transaction|validation|ws|xml\.bind)/,
  QueryDSL: /\bcom\.(mysema|querydsl)\./,
  'Jackson 1': /\borg\.codehaus\.jackson\b/,
  'the REST application': /@ApplicationPath\b/,
  'old descriptors': /java\.sun\.com\/xml\/ns|<datasources\b/,
};

export interface Adoption {
  suggested: Stack;
  /** The project is this generator's, and has lost its settings. */
  isOwn?: boolean;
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
    ...filesUnder(root, FOLDERS.generated),
  ];
  return {
    suggested: isClassic ? { server: 'wildfly', ui: 'angularjs' } : { server: 'quarkus', ui: 'vue' },
    setAside: new Map(inTheWay.map((path) => [path, `${folder}/${path}`])),
    folder,
  };
}

export async function confirmAdoption({ folder }: Adoption, questions: Questions): Promise<void> {
  const message = `Adopt this IVIF project? Its build files and generated sources move to ${folder}; your code stays.`;
  if (!(await questions.confirm({ name: 'adopt', message, default: true })))
    throw new UserError('Nothing was written.');
}

/** Tells what was set aside, and what is left to change by hand. */
export function describeAdoption(root: string, { setAside, folder }: Adoption): string[] {
  const moved = [...setAside.keys()].map((path) => (path.startsWith(FOLDERS.generated) ? FOLDERS.generated : path));
  const outdated = [FOLDERS.java, FOLDERS.tests, `${FOLDERS.web}/WEB-INF`]
    .flatMap((each) => filesUnder(root, each))
    .filter((path) => /\.(java|xml)$/.test(path))
    .flatMap((path) => {
      const text = readIfPresent(root, path)?.toString() ?? '';
      const topics = Object.keys(OUTDATED).filter((topic) => OUTDATED[topic]?.test(text));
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
    ...(outdated.length > 0 ? ['These files of yours are untouched, and need changes:', ...outdated] : []),
  ];
  return lines.length > 0
    ? ['', ...lines, `${join(PACKAGE_ROOT, 'docs', 'adopting.md')} says what to change, and how to keep the database.`]
    : [];
}
