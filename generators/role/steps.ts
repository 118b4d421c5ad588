import { roleNameFault } from '../../lib/check/naming.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { ModelProbe } from '../../lib/commands/editing/model-probe.js';
import { addRole, rulesOn, saysTheSame } from '../../lib/writers/security.js';
import { withLimits } from './limits.js';
import { choicesFor, fieldsOf, findTarget, screensLeftOpen, targetsOf } from './targets.js';
import { usage } from './usage.js';

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { args, flags, model, questions, out } = editing;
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
    const fields = fieldsOf(model);
    const closesFields = await questions.confirm({
      name: 'closesFields',
      message: `Are there fields for ${name} that other roles must not see or change?`,
      given: flags.allow === undefined && fields.size > 0 && questions.isInDialogue ? undefined : false,
      default: false,
    });
    const closed = await questions.many({
      name: 'fields',
      message: 'Those fields',
      given: closesFields ? undefined : [],
      default: [],
      choices: choicesFor(fields),
    });
    const grants = [
      ...allowed.map((written) => findTarget(new Map([...targets, ...fields]), written)),
      ...closed.map((written) => findTarget(fields, written)),
    ];
    return { name, grants: await withLimits(grants, flags, editing) };
  },

  writing(editing, { name, grants }) {
    const declarations = new ModelProbe(editing).declarations();
    addRole(editing.edit, declarations, name, grants);
    for (const grant of grants.filter(({ access, where }) => access ?? where))
      if (rulesOn(grant, name, declarations).some((rule) => !saysTheSame(rule, grant)))
        editing.out(`${name} has another rule on ${grant.target}. Rules add up, so this one takes nothing away.`);
    for (const { target } of grants.filter(({ where }) => where))
      if (!declarations.grants.some((rule) => rule.kind === 'entity' && rule.target.value === target))
        editing.out(
          `admin has every role, and so gets only these rows of ${target} too, until a role has all of them.`,
        );
    for (const { name: screen, entity } of screensLeftOpen(editing.model, grants))
      editing.out(
        `${screen} still shows ${entity.name} to everyone who logs in. To close it too, allow it or the entity.`,
      );
  },
});
