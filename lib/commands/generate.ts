import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FOLDERS } from '../cartridges/cartridge.js';
import { type ExitCode, UserError } from '../support/errors.js';
import { findProject, type Project } from '../workspace/project.js';
import type { Command, Invocation } from './command.js';
import { regenerate } from './regeneration/regenerate.js';
import { regenerateForFlags } from './setup/target.js';

/** An editor may write a file in several steps. */
const SETTLING_MILLISECONDS = 10;

export const run: Command = (invocation) => {
  const project = findProject(invocation.cwd);
  const { watch: watches, server, ui } = invocation.flags;
  if (watches && (server ?? ui)) throw new UserError('Switch with --server or --ui first, and then start --watch.');
  return watches ? watch(project, invocation) : regenerateForFlags(project, invocation);
};

/** Runs until the process is ended. */
async function watch(project: Project, invocation: Invocation): Promise<ExitCode> {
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
