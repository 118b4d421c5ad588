import { memberNameFault } from '../../lib/check/naming.js';
import { askRoles, askTitle } from '../../lib/commands/editing/common-questions.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import type { Editing } from '../../lib/commands/editing/model-editing.js';
import { choicesOf } from '../../lib/commands/questions.js';
import type { FlagsOf } from '../../lib/commands/usage.js';
import { keyLeaves, lineage } from '../../lib/model/entities.js';
import type { Grid } from '../../lib/model/views.js';
import { guaranteed, unique } from '../../lib/support/collections.js';
import { UserError } from '../../lib/support/errors.js';
import { capitalize } from '../../lib/support/names.js';
import { addButton, newView } from '../../lib/writers/views.js';
import { usage } from './usage.js';

const NONE = 'none';

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { args, flags, model, questions, out } = editing;
    const grids = new Map(model.grids.map((grid) => [grid.name, grid]));
    if (grids.size === 0) throw new UserError('The model has no grid to open. Add one with "ivif grid".');
    const opened = await questions.choose({
      name: 'grid',
      message: 'Grid to open',
      given: flags.grid ?? model.actions.find((each) => each.name === args[0])?.grid,
      choices: choicesOf([...grids.keys()]),
    });
    const target = guaranteed(grids.get(opened), 'the chosen grid');
    const sources = model.grids.filter(({ builtIn }) => !builtIn).map((grid) => grid.name);
    if (sources.length < grids.size && flags.from === undefined && questions.canAsk)
      out('A default grid cannot get a button. "ivif grid" gives an entity a grid that can.');
    const source = grids.get(
      await questions.choose({
        name: 'from',
        message: 'Grid that gets its button',
        given: flags.from ?? (sources.length > 0 ? undefined : NONE),
        default: NONE,
        choices: choicesOf([NONE, ...sources]),
      }),
    );
    const name = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: 'Action name',
      given: args[0],
      default: `open${target.name}${source ? `From${source.entity.name}` : ''}`,
      fault: memberNameFault,
    });
    const action = model.actions.find((each) => each.name === name);
    if (action && !source) throw new UserError(`${name} exists already. Give --from to add a button for it to a grid.`);

    const link = source && !action && flags.where === undefined ? await askLink(editing, source, target) : undefined;
    const where = await questions.text({
      name: 'where',
      message: 'Condition, as in $record.id > 0 (Enter for all rows)',
      given: action ? '' : (link?.where ?? flags.where),
      default: '',
    });
    const roles = await askRoles(editing, action !== undefined);
    const title = source && (await askTitle(editing, { message: 'Title of the button', default: target.title }));
    return { name, action, target, source, where, values: link?.values, roles, title: title ?? target.title };
  },

  writing({ edit }, { name, action, target, source, where, values, roles, title }) {
    const children = where ? [{ name: 'query', children: [{ name: 'where', text: where }] }] : [];
    if (!action)
      newView(edit, { name: 'action-open-view', attributes: { name, 'grid-name': target.name }, children }, { roles });
    if (!source) return;
    const parameters =
      action?.query.parameters
        .filter(({ source: from }) => from.kind === 'caller')
        .map((parameter) => parameter.name) ??
      where.match(/(?<=:)\w+/g) ??
      [];
    const given = values ?? unique(parameters).map((parameter) => `${parameter}: $line.${parameter}`);
    addButton(edit, source.span, {
      title,
      action: `$action(${name})({${given.join(', ')}})`,
      'disabled-if': given.length > 0 ? '!$line' : undefined,
    });
  },
});

/** The condition that ties the opened rows to the selected one, and the values that the button gives it. */
async function askLink(
  { flags, questions }: Editing<FlagsOf<typeof usage>>,
  source: Grid,
  target: Grid,
): Promise<{ where: string; values: string[] } | undefined> {
  const references = target.entity.fields
    .filter((field) => field.kind === 'toOne' && lineage(source.entity).includes(field.target))
    .map(({ name }) => name);
  if (references.length === 0 && flags.via === undefined) return undefined;
  const via = await questions.choose({
    name: 'via',
    message: `Field that ties a ${target.entity.name} to the selected ${source.entity.name}`,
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
