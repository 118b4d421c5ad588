import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, unlinkSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import lockfile from 'proper-lockfile';
import { errorCode, ExitCode, UserError } from '../support/errors.js';
import { finishPending } from './commit.js';
import { STATE } from './disk.js';

/** The lock of a run that was killed on another machine is taken over after this long. */
const STALE_SECONDS = 20;
const PATIENCE_MILLISECONDS = 30_000;
const PAUSE_MILLISECONDS = 100;

/** The lock itself. Beside it, an empty file is named after the process that holds it. */
const HELD = 'held';
const HOLDER = /^(\d+)@(.*)$/;

/** Runs work that may write to a project, alone, and after finishing whatever an interrupted run left. */
export async function exclusively<T>(root: string, work: () => Promise<T>, say?: (text: string) => void): Promise<T> {
  // A project that is only being started has nothing to share yet, and a faulty model must leave no folder behind.
  if (!existsSync(join(root, STATE.folder))) return work();
  const folder = join(root, STATE.lock);
  const release = await acquire(root, folder, say);
  const holder = join(folder, `${process.pid}@${ownHost()}`);
  try {
    for (const name of holdersIn(folder)) rmSync(join(folder, name), { force: true });
    writeFileSync(holder, '');
    finishPending(root);
    return await work();
  } finally {
    rmSync(holder, { force: true });
    await release();
    succeeds(() => rmdirSync(folder));
  }
}

async function acquire(root: string, folder: string, say?: (text: string) => void): Promise<() => Promise<void>> {
  const held = join(folder, HELD);
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (let attempt = 1; Date.now() < deadline; attempt++) {
    mkdirSync(folder, { recursive: true });
    for (const name of holdersIn(folder).filter(hasEnded)) {
      const wasHeld = existsSync(held);
      // Of several runs that wait, only one can remove the holder's file.
      if (succeeds(() => unlinkSync(join(folder, name))) && wasHeld) succeeds(() => rmdirSync(held));
    }
    try {
      return await lockfile.lock(root, { lockfilePath: held, stale: STALE_SECONDS * 1000 });
    } catch (error) {
      if (errorCode(error) !== 'ELOCKED' && errorCode(error) !== 'ENOENT') throw error;
    }
    if (attempt === 2) say?.(waitingFor(holdersIn(folder)[0]));
    await pause(PAUSE_MILLISECONDS);
  }
  throw new UserError(
    'Another run of the generator is working on this project. Try again when it is done.',
    ExitCode.conflicts,
  );
}

function waitingFor(holder = ''): string {
  const [, pid, host] = HOLDER.exec(holder) ?? [];
  const who = pid ? ` (process ${pid} on ${host ?? ''})` : '';
  return `Waiting for another run of the generator${who}. If it was killed, this one goes on within ${STALE_SECONDS} seconds.`;
}

function holdersIn(folder: string): string[] {
  let names: string[] = [];
  succeeds(() => (names = readdirSync(folder)));
  return names.filter((name) => HOLDER.test(name));
}

function hasEnded(holder: string): boolean {
  const [, pid, host] = HOLDER.exec(holder) ?? [];
  try {
    // Signal 0 only asks whether the process exists.
    if (host === ownHost()) process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

function ownHost(): string {
  return encodeURIComponent(hostname());
}

/** For a step that another run may have taken first. */
function succeeds(step: () => unknown): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}
