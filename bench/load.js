import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { temporaryFolder } from '../test/support/project.js';

const run = promisify(execFile);
const folder = temporaryFolder();

function written(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Requests per second, by wrk. A request has a `url`, `headers` and, for a POST, a `body`. */
export async function requestRate({ url, headers, body }, { clients, seconds }) {
  const script = written(
    'request.lua',
    `${body ? `wrk.method = "POST"; wrk.body = [==[${body}]==]` : ''}
    function done(all, latency)
      local failed = all.errors.connect + all.errors.read + all.errors.write + all.errors.status + all.errors.timeout
      print(string.format("result %d %d %d", all.requests, all.duration, failed))
    end`,
  );
  const { stdout } = await run('wrk', [
    ...['--threads', '1', '--connections', clients, '--duration', seconds, '--timeout', '60', '--script', script],
    ...Object.entries(headers).flatMap(([name, value]) => ['--header', `${name}: ${value}`]),
    url,
  ]);
  const [requests, microseconds, failed] = /^result (.*)/m.exec(stdout)[1].split(' ').map(Number);
  assert.equal(failed, 0, stdout);
  return (requests / microseconds) * 1e6;
}

/** Java compiles code once it has run often enough, so a server is warmed by a number of requests and not by a time. */
export async function warmUp(request, count, clients) {
  const seconds = 2;
  for (let sent = 0; sent < count;) sent += seconds * (await requestRate(request, { clients, seconds }));
}

/** How often each second the database runs these statements, by pgbench. */
export async function sqlRate(database, sql, { clients, seconds, protocol = 'simple' }) {
  const { stdout } = await run('pgbench', [
    ...['--no-vacuum', '--client', clients, '--time', seconds, '--protocol', protocol],
    ...['--file', written('work.sql', sql), '--username', database.user, database.url.replace('jdbc:', '')],
  ]);
  return Number(/^tps = ([\d.]+)/m.exec(stdout)[1]);
}

/** The median rate of each. They take turns, so that a slow spell of the machine falls on all alike. */
export async function sideBySide(measures, rounds = 3) {
  const rates = measures.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, measure] of measures.entries()) rates[index].push(await measure());
  return rates.map((each) => each.sort((a, b) => a - b)[Math.floor(rounds / 2)]);
}

export function show(what, figure) {
  console.log(`${what.padEnd(68)} ${figure}`);
}
