import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { ModelProbe } from '../../lib/commands/editing/model-probe.js';
import { newNameFault, spliceRename } from '../../lib/commands/editing/renaming.js';
import { usage } from './usage.js';

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const probe = new ModelProbe(editing);
    const thing = await probe.choose('What to rename');
    const all = probe.outline();
    const to = await editing.questions.text({
      name: 'new',
      flag: 'NEW',
      message: `New name of ${thing[0].path}`,
      given: editing.args[1],
      fault: (answer) => newNameFault(thing, answer, all),
    });
    return { thing, to };
  },

  writing(editing, { thing, to }) {
    const { edit, renames, model, project, out } = editing;
    const [{ kind, name }] = thing;
    const text = { files: new ModelProbe(editing).files(), target: project.settings };
    renames.push(...spliceRename(thing, to, text, model, edit));

    if (!model.settings.migrations && kind === 'role')
      out(`Migrations are off, so accounts keep the role ${name.value}: give them ${to} on the Accounts screen.`);
    if (!model.settings.migrations && ['entity', 'field'].includes(kind))
      out('Migrations are off: rename the table or column yourself, unless the model names it.');
  },
});
