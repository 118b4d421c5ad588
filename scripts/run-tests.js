// Runs the quick tests beside those that build applications, which go one at a time. Arguments go to mocha.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';

const MOCHA = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');

const mocha = (files, output) =>
  spawn(process.execPath, [MOCHA, ...files, ...process.argv.slice(2)], { stdio: ['ignore', output, 'inherit'] });

const applications = mocha(['test/apps/*.test.js'], 'inherit');
const quick = mocha(['test/**/*.test.js', '--ignore', 'test/apps/**'], 'pipe');
const [report, ...ends] = await Promise.all([text(quick.stdout), once(quick, 'exit'), once(applications, 'exit')]);
process.stdout.write(report);
process.exitCode = ends.every(([code]) => code === 0) ? 0 : 1;
