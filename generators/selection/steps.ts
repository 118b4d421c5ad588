import { typeNameFault } from '../../lib/check/naming.js';
import { askOptions } from '../../lib/commands/editing/common-questions.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { referenceTo } from '../../lib/model/entities.js';
import { addOptions, newSelection } from '../../lib/writers/selections.js';
import { usage } from './usage.js';

export const steps = editingSteps(usage, {
  async prompting({ args, flags, out, model, questions }) {
    const known = new Map(model.selections.map((selection) => [referenceTo(selection, model.selections), selection]));
    const name = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: 'Selection name',
      given: args[0],
      fault: (answer) => (known.has(answer) ? undefined : typeNameFault(answer)),
    });
    const selection = known.get(name);
    const taken = selection?.options.map((option) => option.name) ?? [];
    if (selection && flags.options === undefined && questions.canAsk) out(`${name} has ${taken.join(', ')}.`);
    return { name, selection, options: await askOptions(questions, flags.options, taken) };
  },

  writing({ edit }, { name, selection, options }) {
    if (selection) addOptions(edit, selection, options);
    else newSelection(edit, name, options);
  },
});
