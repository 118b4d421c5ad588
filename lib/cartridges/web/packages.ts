import { compareText } from '../../support/names.js';
import { readPackageFile } from '../../support/package-files.js';

const ANGULAR = '^1.8.3';

/** Every npm package that a project can get. After a change here, run `npm run web-lock`. */
export const WEB_PACKAGES = {
  '@messageformat/runtime': '^3.0.3',
  '@vitejs/plugin-vue': '^6.1.1',
  angular: ANGULAR,
  'angular-animate': ANGULAR,
  'angular-aria': ANGULAR,
  'angular-cookies': ANGULAR,
  'angular-loading-bar': '^0.9.0',
  'angular-message-format': ANGULAR,
  'angular-messages': ANGULAR,
  'angular-resource': ANGULAR,
  'angular-route': ANGULAR,
  'angular-sanitize': ANGULAR,
  'angular-strap': '^2.3.12',
  'angular-touch': ANGULAR,
  'big.js': '^7.0.1',
  bootstrap: '^5.3.9',
  'bootstrap-icons': '^1.13.2',
  'chart.js': '^4.6.3',
  leaflet: '^1.9.4',
  vite: '^8.4.4',
  vue: '^3.5.47',
  'vue-router': '^4.6.0',
};

export type WebPackage = keyof typeof WEB_PACKAGES;

/** npm's lock of all of them together. */
export const WEB_LOCK = 'templates/web/packages.lock.json';

interface Locked {
  dev?: boolean;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export function withVersions(names: WebPackage[]): [name: string, range: string][] {
  return [...new Set(names)].sort(compareText).map((name) => [name, WEB_PACKAGES[name]]);
}

/** The `package-lock.json` of a project that has only these. */
export function packageLock(name: string, libraries: WebPackage[], tools: WebPackage[]): string {
  const { packages: all } = JSON.parse(readPackageFile(WEB_LOCK)) as { packages: Record<string, Locked> };
  const [shipped, needed] = [reachedFrom(libraries, all), reachedFrom([...libraries, ...tools], all)];
  const root = {
    name,
    dependencies: Object.fromEntries(withVersions(libraries)),
    devDependencies: Object.fromEntries(withVersions(tools)),
  };
  const entries = Object.entries(all)
    .filter(([path]) => needed.has(path))
    .map(([path, entry]): [string, Locked] => [path, shipped.has(path) ? entry : asTool(entry)]);
  const lock = { name, lockfileVersion: 3, requires: true, packages: { '': root, ...Object.fromEntries(entries) } };
  return `${JSON.stringify(lock, null, 2)}\n`;
}

/** In npm's order of keys, so that `npm install` leaves the file as it is. */
function asTool(entry: Locked): Locked {
  const fields = Object.entries(entry);
  const place = fields.findIndex(([key]) => !['version', 'integrity', 'cpu', 'deprecated'].includes(key));
  return Object.fromEntries(fields.toSpliced(place < 0 ? fields.length : place, 0, ['dev', true]));
}

function reachedFrom(names: string[], all: Record<string, Locked>): Set<string> {
  const reached = new Set(names.map((name) => `node_modules/${name}`));
  for (const path of reached) {
    const { dependencies, optionalDependencies, peerDependencies = {}, peerDependenciesMeta } = all[path] ?? {};
    const peers = Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta?.[name]?.optional);
    for (const name of [...Object.keys({ ...dependencies, ...optionalDependencies }), ...peers]) {
      const found = lookUps(path, name).find((place) => place in all);
      if (found) reached.add(found);
    }
  }
  return reached;
}

/** Where Node looks for a package that the one at `path` imports, nearest first. */
function lookUps(path: string, name: string): string[] {
  const parent = path.slice(0, Math.max(0, path.lastIndexOf('/node_modules/')));
  return [`${path}/node_modules/${name}`, ...(parent ? lookUps(parent, name) : [`node_modules/${name}`])];
}
