import { roleNameFault } from '../../lib/check/naming.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { ModelProbe } from '../../lib/commands/editing/model-probe.js';
import { addRole } from '../../lib/writers/security.js';
import { choicesFor, findTarget, screensLeftOpen, targetsOf } from './targets.js';
import { usage } from './usage.js';

export const steps = editingSteps(usage, {
  async prompting({ args, flags, model, questions, out }) {
    const name = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: `Role name${model.roles.length > 0 ? ` (new, or one of ${model.roles.join(', ')})` : ''}`,
      given: args[0],
      fault: roleNameFault,
    });
    const targets = targetsOf(model);
    const given = flags.allow ?? (targets.size > 0 ? undefined : []);
    if (!given && questions.canAsk)
      out(
        `What you tick is for ${name}, and the roles that have it already. What has no role is open to everyone who logs in.`,
      );
    const allowed = await questions.many({
      name: 'allow',
      message: 'What it is allowed',
      given,
      default: [],
      choices: choicesFor(targets),
    });
    return { name, grants: allowed.map((written) => findTarget(targets, written)) };
  },

  writing(editing, { name, grants }) {
    addRole(editing.edit, new ModelProbe(editing).declarations(), name, grants);
    for (const { name: screen, entity } of screensLeftOpen(editing.model, grants))
      editing.out(
        `${screen} still shows ${entity.name} to everyone who logs in. To close it too, allow it or the entity.`,
      );
  },
});
