import { memberNameFault } from '../check/naming.js';
import { keyLeaves, lineage } from '../model/entities.js';
import type { Grid } from '../model/views.js';
import { guaranteed } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import { capitalize } from '../support/names.js';
import { addButton, newView } from '../writers/views.js';
import { askRoles, type Editing, editingCommand } from './editing/model-editing.js';
import { choicesOf } from './questions.js';

const NONE = 'none';

export const run = editingCommand(async (editing) => {
  const { args, flags, model, questions, edit } = editing;
  const grids = new Map(model.grids.map((grid) => [grid.name, grid]));
  if (grids.size === 0) throw new UserError('The model has no grid to open. Add one with "ivif grid".');
  const given = typeof flags.grid === 'string' ? flags.grid : model.actions.find((each) => each.name === args[0])?.grid;
  const target = guaranteed(
    grids.get(
      await questions.choose({ message: 'Grid to open', flag: '--grid', given, choices: choicesOf([...grids.keys()]) }),
    ),
    'the chosen grid',
  );
  const sources = model.grids.filter(({ builtIn }) => !builtIn).map((grid) => grid.name);
  const source = grids.get(
    await questions.choose({
      message: 'Grid that gets its button',
      flag: '--from',
      given: flags.from,
      default: NONE,
      choices: choicesOf([NONE, ...sources]),
    }),
  );
  const name = await questions.text({
    message: 'Action name',
    flag: 'NAME',
    given: args[0],
    default: `open${target.name}${source ? `From${source.entity.name}` : ''}`,
    fault: memberNameFault,
  });

  const action = model.actions.find((each) => each.name === name);
  const link = source && !action && flags.where === undefined ? await askLink(editing, source, target) : undefined;
  if (action && !source) throw new UserError(`${name} exists already. Give --from to add a button for it to a grid.`);
  if (!action) {
    const where =
      link?.where ??
      (await questions.text({
        message: 'Condition on $record (Enter for all rows)',
        flag: '--where',
        given: flags.where,
        default: '',
      }));
    const children = where ? [{ name: 'query', children: [{ name: 'where', text: where }] }] : [];
    newView(
      edit,
      { name: 'action-open-view', attributes: { name, 'grid-name': target.name }, children },
      { roles: await askRoles(editing, false) },
    );
  }
  if (!source) return;
  const open =
    action?.query.parameters.filter(({ source: from }) => from.kind === 'caller').map((parameter) => parameter.name) ??
    flags.where?.match(/(?<=:)\w+/g) ??
    [];
  const values = link?.values ?? [...new Set(open)].map((parameter) => `${parameter}: $line.${parameter}`);
  addButton(edit, source.span, {
    title: flags.title ?? target.title,
    action: `$action(${name})({${values.join(', ')}})`,
    'disabled-if': values.length > 0 ? '!$line' : undefined,
  });
});

/** The condition that ties the opened rows to the selected one, and the values that the button gives it. */
async function askLink(
  { flags, questions }: Editing,
  source: Grid,
  target: Grid,
): Promise<{ where: string; values: string[] } | undefined> {
  const references = target.entity.fields
    .filter((field) => field.kind === 'toOne' && lineage(source.entity).includes(field.target))
    .map(({ name }) => name);
  if (references.length === 0 && flags.via === undefined) return undefined;
  const via = await questions.choose({
    message: `Show the rows whose … is the selected ${source.entity.name}`,
    flag: '--via',
    given: flags.via,
    default: references[0],
    choices: choicesOf([...references, NONE]),
  });
  const leaves = keyLeaves(source.entity).map((fields) => fields.map(({ name }) => name));
  const parameterOf = ([first = '', ...rest]: string[]): string => first + rest.map(capitalize).join('');
  return via === NONE
    ? undefined
    : {
        where: leaves.map((leaf) => `$record.${via}.${leaf.join('.')} = :${parameterOf(leaf)}`).join(' and '),
        values: leaves.map((leaf) => `${parameterOf(leaf)}: $line.${leaf.join('.')}`),
      };
}
