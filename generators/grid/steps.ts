import pluralize from 'pluralize';
import { typeNameFault } from '../../lib/check/naming.js';
import { askRoles, askTitle, chooseEntity } from '../../lib/commands/editing/common-questions.js';
import { isDefaultScreen, makeWayFor } from '../../lib/commands/editing/default-screens.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { splitList } from '../../lib/commands/questions.js';
import { namesOf } from '../../lib/model/paths.js';
import { unique } from '../../lib/support/collections.js';
import { UserError } from '../../lib/support/errors.js';
import { freeName, humanize } from '../../lib/support/names.js';
import { addTotals, columnElement, extendView, newView } from '../../lib/writers/views.js';
import { columnChoices, isOwnWritable, totalChoices } from './columns.js';
import { usage } from './usage.js';

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { flags, args, model, questions } = editing;
    const declared = new Map(model.grids.filter((grid) => !isDefaultScreen(grid)).map((grid) => [grid.name, grid]));
    const { entity, reference } = await chooseEntity(editing, {
      name: 'entity',
      message: 'Entity to list',
      given: flags.entity ?? declared.get(args[0] ?? '')?.entity,
      default: args[0]?.replace(/Grid$/, ''),
    });
    const name = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: 'Grid name',
      given: args[0],
      default: freeName(`${entity.uniqueName}Grid`, (candidate) => declared.has(candidate)),
      fault: typeNameFault,
    });
    const grid = declared.get(name);
    if (grid && grid.entity !== entity) throw new UserError(`${name} lists ${grid.entity.name}, not ${entity.name}.`);

    const shown =
      grid?.cells.flatMap((cell) => (cell.kind === 'column' ? [namesOf(cell.slot.path).join('.')] : [])) ?? [];
    const choices = columnChoices(entity, grid).filter(({ value }) => !shown.includes(value));
    const hasSettings = [flags.editable, flags.roles, flags.title, flags.totals].some((flag) => flag !== undefined);
    const isSettled = grid && (choices.length === 0 || hasSettings);
    const columns = await questions.many({
      name: 'columns',
      message: grid ? 'Columns to add' : 'Columns',
      given: flags.columns === undefined ? (isSettled ? [] : undefined) : splitList(flags.columns),
      default: grid ? undefined : choices.filter(({ checked }) => checked).map(({ value }) => value),
      essential: true,
      required: true,
      choices,
    });
    const added = unique(columns).filter((path) => !shown.includes(path));
    const summable = model.settings.ui === 'vue' && questions.isInDialogue ? totalChoices(entity, added) : [];
    const totals = await questions.many({
      name: 'totals',
      message: 'Columns that show their sum',
      given: flags.totals === undefined ? (summable.length > 0 ? undefined : []) : splitList(flags.totals),
      default: [],
      choices: summable,
    });
    const stranger = totals.find((path) => ![...shown, ...added].includes(path));
    if (stranger) throw new UserError(`--totals: ${name} has no column "${stranger}". Add it with --columns.`);
    const editable = await questions.confirm({
      name: 'editable',
      message: 'Can its rows be edited in the grid itself, as well as in their form?',
      given: flags.editable ?? grid?.editable,
      default: false,
    });
    const roles = await askRoles(editing, grid !== undefined);
    const suggested =
      name === `${entity.uniqueName}Grid`
        ? pluralize(entity.title ?? humanize(entity.name))
        : humanize(name.replace(/(?<=.)Grid$/, ''));
    const title = grid ? flags.title : await askTitle(editing, { message: 'Title', default: suggested });
    return {
      entity,
      reference,
      name,
      grid,
      editable,
      roles,
      title,
      totals,
      columns: added,
    };
  },

  writing(editing, { entity, reference, name, grid, columns, totals, editable, roles, title }) {
    const settings = { title, roles, editable: editable && !grid?.editable };
    const children = columns.map((ref) =>
      columnElement(ref, editable && isOwnWritable(entity, ref), totals.includes(ref)),
    );
    if (grid) addTotals(editing.edit, grid.span, totals);
    if (grid) return extendView(editing.edit, grid.span, children, settings);
    makeWayFor(editing, 'grid', entity, name);
    newView(editing.edit, { name: 'grid', attributes: { name, entity: reference }, children }, settings);
  },
});
