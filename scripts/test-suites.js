// Which test files each npm script runs, and in which order. A new file needs no entry here.
import { readdirSync, statSync } from 'node:fs';

/** The one application that `npm test` builds. */
const EXAMPLE = 'test/apps/example.test.js';

/** These start first, so that no lane is left alone with one of them at the end. */
const LONGEST = ['features', 'field-service', 'migrations', 'corpus', 'security'].map(
  (name) => `test/apps/${name}.test.js`,
);

/** Typing at a terminal comes last, when the machine is quietest. */
const LAST = 'test/apps/installed.test.js';

/** These start the command line many times over, which would double the time of `npm test`. */
const SLOW = [
  ...['adoption', 'cartridges', 'editing', 'import-database'].map((name) => `test/commands/${name}.test.js`),
  ...['branches', 'languages', 'regeneration', 'upgrade'].map((name) => `test/workspace/${name}.test.js`),
  'test/generators/dashboard.test.js',
  'test/importers/import.test.js',
  ...['extension', 'rename'].map((name) => `test/lsp/${name}.test.js`),
];

const buildsJava = (path) => path.startsWith('test/apps/');
const isQuick = (path) => !buildsJava(path) && !path.startsWith('test/corpus/') && !SLOW.includes(path);

/** `test` and `rest` have no file in common, and together they have all. */
const SUITES = {
  quick: isQuick,
  test: (path) => isQuick(path) || path === EXAMPLE,
  rest: (path) => !SUITES.test(path),
};

function rankOf(path) {
  if (path === LAST) return Infinity;
  return LONGEST.includes(path) ? LONGEST.indexOf(path) : LONGEST.length + (buildsJava(path) ? 0 : 1);
}

/** The files of a suite, those that are likely to take longest first. */
export function filesOf(suite) {
  return readdirSync('test', { recursive: true })
    .filter((path) => path.endsWith('.test.js'))
    .map((path) => `test/${path.replaceAll('\\', '/')}`)
    .filter(SUITES[suite])
    .sort((a, b) => rankOf(a) - rankOf(b) || statSync(b).size - statSync(a).size);
}
