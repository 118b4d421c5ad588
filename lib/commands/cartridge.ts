import { statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { unique } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import { isLocalCartridge } from '../workspace/added-cartridges.js';
import { findProject, settingsWrite } from '../workspace/project.js';
import type { Command } from './command.js';
import { Questions } from './questions.js';
import { regenerate } from './regeneration/regenerate.js';

export const run: Command = async (invocation) => {
  const { args, cwd, flags } = invocation;
  const { root, settings } = findProject(cwd);
  const given = await new Questions(invocation).text({
    message: 'File or npm package of the cartridge',
    flag: 'its name',
    given: args[0],
    fault: (answer) => (answer ? undefined : 'is empty'),
  });
  const isFile = isLocalCartridge(given) || statSync(resolve(cwd, given), { throwIfNoEntry: false })?.isFile();
  const specifier = isFile ? `./${relative(root, resolve(cwd, given)).replaceAll(sep, '/')}` : given;
  const present = settings.cartridges ?? [];
  const others = present.filter((each) => each !== specifier && each !== given);
  if (flags.remove && others.length === present.length)
    throw new UserError(
      `The project has no cartridge ${given}${present.length > 0 ? `; it has ${present.join(', ')}` : ''}.`,
    );

  const cartridges = flags.remove ? others : unique([...present, specifier]);
  const project = { root, settings: { ...settings, cartridges: cartridges.length > 0 ? cartridges : undefined } };
  return regenerate(project, invocation, cartridges.length === present.length ? [] : [settingsWrite(project)]);
};
