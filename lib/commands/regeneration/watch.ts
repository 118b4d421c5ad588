import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FOLDERS } from '../../cartridges/cartridge.js';
import { UserError } from '../../support/errors.js';
import type { Project } from '../../workspace/project.js';
import type { Invocation } from '../command.js';
import { regenerate } from './regenerate.js';

/** An editor may write a file in several steps. */
const SETTLING_MILLISECONDS = 10;

/** Runs until the process is ended. */
export async function watch(project: Project, invocation: Invocation): Promise<never> {
  const { watch: watchFolder } = await import('chokidar');
  const folders = [FOLDERS.model, FOLDERS.templates].map((folder) => join(project.root, folder)).filter(existsSync);
  return new Promise((_, reject) => {
    let queue = Promise.resolve();
    let timer: NodeJS.Timeout | undefined;
    const once = async (): Promise<void> => {
      await regenerate(project, invocation).catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        invocation.err(error.message);
      });
      invocation.out(`Watching ${FOLDERS.model}. Ctrl-C stops.`);
    };
    const soon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => void (queue = queue.then(once).catch(reject)), SETTLING_MILLISECONDS);
    };
    watchFolder(folders, { ignoreInitial: true })
      .on('ready', soon)
      .on('all', soon)
      // Of two changes in quick succession, only the raw events tell the second.
      .on('raw', (event) => event === 'change' && soon())
      .on('error', reject);
  });
}
