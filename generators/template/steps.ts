import { FOLDERS } from '../../lib/cartridges/cartridge.js';
import { templatePaths } from '../../lib/cartridges/templates.js';
import { defineSteps } from '../../lib/commands/steps.js';
import { didYouMean } from '../../lib/diagnostics/diagnostics.js';
import { UserError } from '../../lib/support/errors.js';
import { readPackageFile } from '../../lib/support/package-files.js';
import { readIfPresent, writeOver } from '../../lib/workspace/disk.js';
import { findProject } from '../../lib/workspace/project.js';
import { usage } from './usage.js';

export const steps = defineSteps(usage, {
  // A person gets the list of templates instead of a question.
  prompting: ({ args, questions, isScripted }) =>
    questions.text({
      name: 'path',
      flag: 'PATH',
      message: 'Template',
      given: args[0] ?? (isScripted ? undefined : ''),
      default: '',
    }),

  writing({ cwd, out }, wanted) {
    const known = templatePaths();
    if (wanted === '') return void out(known.join('\n'));
    const project = findProject(cwd);
    const name = known.find((path) => path === wanted || path === `${wanted}.ejs`);
    if (!name)
      throw new UserError(
        `There is no template "${wanted}"; ${didYouMean(wanted, known) ?? '"ivif template" lists them.'}`,
      );
    const path = `${FOLDERS.templates}/${name}`;
    if (readIfPresent(project.root, path))
      throw new UserError(`${path} exists already. Delete it to start again from the generator's.`);
    return { project, edits: [writeOver(path, undefined, readPackageFile(`templates/${name}`))] };
  },
});
