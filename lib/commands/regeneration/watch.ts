import { resolve } from 'node:path';
import { FOLDERS } from '../../cartridges/cartridge.js';
import { UserError } from '../../support/errors.js';
import { pathIn } from '../../workspace/disk.js';
import type { Project } from '../../workspace/project.js';
import type { Invocation } from '../command.js';
import { regenerate } from './regenerate.js';

/** An editor may write a file in several steps. */
const SETTLING_MILLISECONDS = 10;

export interface Saves {
  /** Does the work once more, as after a save. */
  again(): void;
  /** Never resolves. */
  failure: Promise<never>;
  close(): Promise<void>;
}

/** Runs until the process is ended. */
export async function watch(project: Project, invocation: Invocation): Promise<never> {
  const { failure } = await onSaves(project.root, [FOLDERS.model, FOLDERS.templates], async () => {
    await regenerate(project, invocation).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      invocation.err(error.message);
    });
    invocation.out(`Watching ${FOLDERS.model}. Ctrl-C stops.`);
  });
  return failure;
}

/** Does the work now, and again whenever something changes at or below these paths, but never twice at a time. */
export async function onSaves(root: string, paths: string[], work: () => Promise<void>): Promise<Saves> {
  const { watch: watchFolder } = await import('chokidar');
  const isWatched = (location: string): boolean => {
    const path = pathIn(root, location);
    return path === '' || paths.some((each) => `${path}/`.startsWith(`${each}/`) || each.startsWith(`${path}/`));
  };
  // From the top, since a path may come to be only later.
  const watcher = watchFolder(root, { ignoreInitial: true, ignored: (location) => !isWatched(location) });
  let [queue, isQueued, isClosed] = [Promise.resolve(), false, false];
  let timer: NodeJS.Timeout | undefined;
  let fail: (error: unknown) => void;
  const failure = new Promise<never>((_, reject) => watcher.on('error', (fail = reject)));
  const enqueue = (): void => {
    if (isQueued) return;
    isQueued = true;
    queue = queue.then(() => ((isQueued = false), isClosed ? undefined : work())).catch(fail);
  };
  const again = (): void => {
    clearTimeout(timer);
    timer = setTimeout(enqueue, SETTLING_MILLISECONDS);
  };
  watcher
    .on('ready', again)
    .on('all', again)
    // Of two changes in quick succession, only the raw events tell the second.
    .on('raw', (event, name, details) => {
      const { watchedPath = root } = details as { watchedPath?: string };
      if (event === 'change' && isWatched(resolve(watchedPath, name ?? ''))) again();
    });
  return { again, failure, close: () => ((isClosed = true), watcher.close()) };
}
