import { typeNameFault } from '../check/naming.js';
import { referenceTo } from '../model/entities.js';
import { addOptions, newSelection } from '../writers/selections.js';
import { askOptions } from './editing/field-prompts.js';
import { editingCommand } from './editing/model-editing.js';

export const run = editingCommand(async ({ args, flags, out, model, questions, edit }) => {
  const known = new Map(model.selections.map((selection) => [referenceTo(selection, model.selections), selection]));
  const name = await questions.text({
    message: 'Selection name',
    flag: 'NAME',
    given: args[0],
    fault: (answer) => (known.has(answer) ? undefined : typeNameFault(answer)),
  });
  const selection = known.get(name);
  const taken = selection?.options.map((option) => option.name) ?? [];
  if (selection && flags.options === undefined && questions.canAsk) out(`${name} has ${taken.join(', ')}.`);
  const options = await askOptions(questions, '--options', flags.options, taken);
  if (selection) addOptions(edit, selection, options);
  else newSelection(edit, name, options);
});
