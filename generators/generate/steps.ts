import { watch } from '../../lib/commands/regeneration/watch.js';
import { switchOfStack } from '../../lib/commands/setup/target.js';
import { defineSteps } from '../../lib/commands/steps.js';
import { UserError } from '../../lib/support/errors.js';
import { findProject } from '../../lib/workspace/project.js';
import { usage } from './usage.js';

/** It has no questions of its own. Those about conflicts and lost data come with every regeneration. */
export const steps = defineSteps(usage, {
  prompting: ({ cwd }) => findProject(cwd),

  writing(context, project) {
    const { flags } = context;
    if (
      flags.watch &&
      (flags.server ?? flags.ui ?? flags.languages ?? flags.shipping ?? flags.monitoring) !== undefined
    )
      throw new UserError(
        'Switch with --server or --ui first, and then start --watch. The same goes for --languages, --shipping and --monitoring.',
      );
    return flags.watch ? watch(project, context) : switchOfStack(project, context);
  },
});
