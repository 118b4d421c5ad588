import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { ModelProbe } from '../../lib/commands/editing/model-probe.js';
import { UserError } from '../../lib/support/errors.js';
import { eraseWithDependents } from './dependents.js';
import { usage } from './usage.js';

export const steps = editingSteps(usage, {
  prompting: (editing) => new ModelProbe(editing).choose('What to remove'),

  // What depends on the thing shows only once it is erased, so this question comes late.
  async writing(editing, thing) {
    const { flags, questions, out } = editing;
    const dependents = eraseWithDependents(thing, editing);
    if (dependents.length === 0) return;
    out([`These depend on ${thing[0].path}:`, ...dependents].join('\n'));
    const agreed = await questions.confirm({
      name: 'cascade',
      message: 'Remove them too?',
      given: flags.cascade,
      default: false,
    });
    if (!agreed) throw new UserError('Nothing was removed. To remove them too, give --cascade.');
  },
});
