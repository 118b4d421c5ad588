// Runs the tests in two lanes of about the same length. Arguments go to mocha.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';

const MOCHA = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');

const all = readdirSync('test', { recursive: true })
  .filter((path) => path.endsWith('.test.js'))
  .map((path) => `test/${path.replaceAll('\\', '/')}`)
  .sort();
const applications = (...names) => names.map((name) => `test/apps/${name}.test.js`);

// The quick tests come first, so that Maven has downloaded its libraries before two builds run at once.
const second = [
  ...all.filter((path) => !path.startsWith('test/apps/')),
  ...applications('migrations', 'uml', 'pages', 'random-models', 'large-model'),
];
// Typing at a terminal comes last, when the machine is quiet.
const last = applications('installed');
const first = [...all.filter((path) => ![...second, ...last].includes(path)), ...last];

const mocha = (files, output) =>
  spawn(process.execPath, [MOCHA, ...files, ...process.argv.slice(2)], { stdio: ['ignore', output, 'inherit'] });

const lanes = [mocha(first, 'inherit'), mocha(second, 'pipe')];
const [report, ...ends] = await Promise.all([text(lanes[1].stdout), ...lanes.map((lane) => once(lane, 'exit'))]);
process.stdout.write(report);
process.exitCode = ends.every(([code]) => code === 0) ? 0 : 1;
