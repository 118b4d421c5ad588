import { didYouMean } from '../../diagnostics/diagnostics.js';
import { UserError } from '../../support/errors.js';
import { findProject } from '../../workspace/project.js';
import type { Command } from '../command.js';
import type { FlagsOf } from '../usage.js';
import { list } from './list.js';
import { startOwn } from './own.js';
import { squash, undo } from './replace.js';
import type { MIGRATION_USAGE } from './usage.js';

const ACTIONS = { list, squash, undo, new: startOwn };

export const run: Command<FlagsOf<typeof MIGRATION_USAGE>> = (invocation) => {
  const [action = 'list', name] = invocation.args;
  const names = Object.keys(ACTIONS);
  if (!names.includes(action))
    throw new UserError(
      `"ivif migration" has no "${action}"; ${didYouMean(action, names) ?? `it takes ${names.join(', ')}.`}`,
    );
  if (name !== undefined && (action === 'list' || action === 'undo'))
    throw new UserError(`"ivif migration ${action}" takes no name or version.`);
  if (invocation.flags.draft && action !== 'new') throw new UserError('--draft goes with "ivif migration new NAME".');
  return ACTIONS[action as keyof typeof ACTIONS](findProject(invocation.cwd), invocation);
};
