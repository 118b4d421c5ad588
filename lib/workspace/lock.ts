import { existsSync } from 'node:fs';
import { join } from 'node:path';
import lockfile from 'proper-lockfile';
import { errorCode, ExitCode, UserError } from '../support/errors.js';
import { finishPending } from './commit.js';
import { STATE } from './disk.js';

/** The lock of a run that was killed is taken over after this long. */
const STALE_MILLISECONDS = 20_000;

/** Runs work that may write to a project, alone, and after finishing whatever an interrupted run left. */
export async function exclusively<T>(root: string, work: () => Promise<T>): Promise<T> {
  // A project that is only being started has nothing to share yet, and a faulty model must leave no folder behind.
  if (!existsSync(join(root, STATE.folder))) return work();
  const options = {
    lockfilePath: join(root, STATE.lock),
    stale: STALE_MILLISECONDS,
    retries: { retries: 120, factor: 1, minTimeout: 250 },
  };
  const release = await lockfile.lock(root, options).catch((error: unknown) => {
    throw errorCode(error) === 'ELOCKED'
      ? new UserError(
          'Another run of the generator is working on this project. Try again when it is done.',
          ExitCode.conflicts,
        )
      : error;
  });
  try {
    finishPending(root);
    return await work();
  } finally {
    await release();
  }
}
