import { FOLDERS } from '../cartridges/cartridge.js';
import { templatePaths } from '../cartridges/templates.js';
import { didYouMean } from '../diagnostics/diagnostics.js';
import { ExitCode, UserError } from '../support/errors.js';
import { readPackageFile } from '../support/package-files.js';
import { readIfPresent, writeOver } from '../workspace/disk.js';
import { findProject } from '../workspace/project.js';
import type { Command } from './command.js';
import { regenerate } from './regeneration/regenerate.js';

export const run: Command = (invocation) => {
  const [wanted] = invocation.args;
  const known = templatePaths();
  if (wanted === undefined) {
    invocation.out(known.join('\n'));
    return ExitCode.done;
  }
  const project = findProject(invocation.cwd);
  const name = known.find((path) => path === wanted || path === `${wanted}.ejs`);
  if (!name)
    throw new UserError(
      `There is no template "${wanted}"; ${didYouMean(wanted, known) ?? '"ivif template" lists them.'}`,
    );
  const path = `${FOLDERS.templates}/${name}`;
  if (readIfPresent(project.root, path))
    throw new UserError(`${path} exists already. Delete it to start again from the generator's.`);
  return regenerate(project, invocation, [writeOver(path, undefined, readPackageFile(`templates/${name}`))]);
};
