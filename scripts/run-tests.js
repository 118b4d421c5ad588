// Runs each test file in a mocha of its own, several at a time. --quick and --rest choose another suite than that of
// `npm test`; any other argument goes to mocha.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { filesOf } from './test-suites.js';

const MOCHA = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');
/** Each lane may hold a Maven, a server and a browser in memory. */
const LANES = Math.min(availableParallelism(), 4);
/** How much is repeated of what a file printed before its process died. */
const LAST_WORDS = 3000;

const given = process.argv.slice(2);
const suite = ['quick', 'rest'].find((name) => given.includes(`--${name}`)) ?? 'test';
const options = [
  ...given.filter((argument) => argument !== `--${suite}`),
  ...(process.env.CI ? ['--forbid-only', '--forbid-pending'] : []),
];

async function runFile(file) {
  const started = performance.now();
  const mocha = spawn(process.execPath, [MOCHA, file, ...options], { stdio: ['ignore', 'pipe', 'pipe'] });
  const chunks = [];
  for (const stream of [mocha.stdout, mocha.stderr]) stream.on('data', (chunk) => chunks.push(chunk));
  const [status] = await once(mocha, 'close');
  const output = Buffer.concat(chunks).toString();
  console.log(`${file}${output}`);

  const plain = stripVTControlCharacters(output);
  const counts = /^ {2}(\d+) passing .*(?:\n {2}(\d+) pending)?(?:\n {2}(\d+) failing)?/m.exec(plain);
  const [, passed = 0, skipped = 0, failed = 0] = counts ?? [];
  return {
    file,
    ending: plain.slice(counts?.index ?? -LAST_WORDS),
    seconds: (performance.now() - started) / 1000,
    passed: Number(passed),
    skipped: Number(skipped),
    // A file that cannot be loaded, or whose process dies, reports no failure of its own.
    failed: Number(failed) || (status === 0 ? 0 : 1),
  };
}

function countsOf(results) {
  const total = (outcome) => results.reduce((sum, result) => sum + result[outcome], 0);
  return `${total('passed')} passed, ${total('failed')} failed${total('skipped') ? `, ${total('skipped')} skipped` : ''}`;
}

const queue = filesOf(suite);
const results = [];
console.log(`Running ${queue.length} test files, ${LANES} at a time.\n`);
await Promise.all(
  Array.from({ length: LANES }, async () => {
    while (queue.length > 0) results.push(await runFile(queue.shift()));
  }),
);

for (const result of results.sort((a, b) => b.seconds - a.seconds))
  console.log(
    `${result.failed ? '✖' : '✔'} ${result.seconds.toFixed(0).padStart(4)} s  ${result.file} (${countsOf([result])})`,
  );
// Again at the end, which is all that is kept of a long log.
for (const { file, failed, ending } of results) if (failed) console.log(`\n${file}\n${ending.trimEnd()}`);
console.log(`\n${countsOf(results)}`);
process.exitCode = results.some(({ passed }) => passed > 0) && results.every(({ failed }) => failed === 0) ? 0 : 1;
