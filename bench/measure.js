import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CLI, Project, temporaryFolder } from '../test/support/project.js';
import { writeModel } from './models.js';

const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** The seconds and the peak megabytes of a Node program. */
export function measure(args, cwd, node = process.execPath) {
  const started = performance.now();
  const { status, stderr } = spawnSync(node, ['--import', REPORT_MEMORY, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  const seconds = (performance.now() - started) / 1000;
  assert.equal(status, 0, stderr.slice(-2000));
  return {
    seconds,
    megabytes: Math.max(...[...stderr.matchAll(/^peak (\d+)$/gm)].map(([, kilobytes]) => kilobytes / 1024)),
  };
}

export async function median(runs, work) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await work(run));
  return results.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs / 2)];
}

export async function timed(work) {
  const started = performance.now();
  await work();
  return { seconds: (performance.now() - started) / 1000 };
}

export function report(what, { seconds, megabytes }) {
  console.log(
    `${what.padEnd(52)} ${seconds.toFixed(3).padStart(8)} s${megabytes ? ` ${megabytes.toFixed(0).padStart(6)} MB` : ''}`,
  );
}

export function reportRatio(what, one, other) {
  console.log(`${what.padEnd(52)} ${(one.seconds / other.seconds).toFixed(1).padStart(8)} times`);
}

export function bareNode() {
  return median(21, () => timed(() => spawnSync(process.execPath, ['-e', '0'])));
}

export function newProject(count) {
  const folder = temporaryFolder();
  const model = writeModel(join(folder, 'model'), count);
  return {
    project: new Project(join(folder, 'shop')),
    ...measure([CLI, 'new', 'shop', '--yes', '--package', 'com.acme', '--model', model], folder),
  };
}
