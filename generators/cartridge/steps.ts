import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineSteps } from '../../lib/commands/steps.js';
import { unique } from '../../lib/support/collections.js';
import { UserError } from '../../lib/support/errors.js';
import { isLocalCartridge } from '../../lib/workspace/added-cartridges.js';
import { pathIn } from '../../lib/workspace/disk.js';
import { findProject, settingsWrite } from '../../lib/workspace/project.js';
import { usage } from './usage.js';

export const steps = defineSteps(usage, {
  async prompting({ args, cwd, flags, questions }) {
    const project = findProject(cwd);
    const name = await questions.text({
      name: 'name',
      flag: 'its name',
      message: `File or npm package of the cartridge${flags.remove ? ' to remove' : ', as in ./cartridges/reports.js'}`,
      given: args[0],
      fault: (answer) => (answer ? undefined : 'is empty'),
    });
    return { project, name };
  },

  writing({ cwd, flags }, { project: { root, settings }, name }) {
    const isFile = isLocalCartridge(name) || statSync(resolve(cwd, name), { throwIfNoEntry: false })?.isFile();
    const specifier = isFile ? `./${pathIn(root, resolve(cwd, name))}` : name;
    const present = settings.cartridges ?? [];
    const others = present.filter((each) => each !== specifier && each !== name);
    if (flags.remove && others.length === present.length)
      throw new UserError(
        `The project has no cartridge ${name}${present.length > 0 ? `; it has ${present.join(', ')}` : ''}.`,
      );

    const cartridges = flags.remove ? others : unique([...present, specifier]);
    const project = { root, settings: { ...settings, cartridges: cartridges.length > 0 ? cartridges : undefined } };
    return { project, edits: cartridges.length === present.length ? [] : [settingsWrite(project)] };
  },
});
