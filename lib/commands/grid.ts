import { typeNameFault } from '../check/naming.js';
import { holderAfter } from '../languages/resolve-path.js';
import type { Embeddable, Entity, Field } from '../model/domain.js';
import { isGenerated, whyReadOnly } from '../model/entities.js';
import { namesOf } from '../model/paths.js';
import type { Grid } from '../model/views.js';
import { UserError } from '../support/errors.js';
import { freeName } from '../support/names.js';
import { columnElement, extendView, newView } from '../writers/views.js';
import type { Choice } from './command.js';
import { askRoles, chooseEntity, editingCommand } from './editing/model-editing.js';

/** The prompt offers `a.b.c` at most; the flag takes any path. */
const OFFERED_DEPTH = 2;
const TICKED_COLUMNS = 8;

export const run = editingCommand(async (editing) => {
  const { flags, args, model, questions, edit } = editing;
  const declared = model.grids.filter(({ builtIn }) => !builtIn);
  const { entity, reference } = await chooseEntity(editing, {
    message: 'Entity to list',
    flag: '--entity',
    given: flags.entity ?? declared.find(({ name }) => name === args[0])?.entity,
    default: args[0]?.replace(/Grid$/, ''),
  });
  const suggested = freeName(`${entity.uniqueName}Grid`, (name) => declared.some((grid) => grid.name === name));
  const name = await questions.text({
    message: 'Grid name',
    flag: 'NAME',
    given: args[0],
    default: suggested,
    fault: typeNameFault,
  });
  const grid = declared.find((candidate) => candidate.name === name);
  if (grid && grid.entity !== entity) throw new UserError(`${name} lists ${grid.entity.name}, not ${entity.name}.`);

  const shown =
    grid?.cells.flatMap((cell) => (cell.kind === 'column' ? [namesOf(cell.slot.path).join('.')] : [])) ?? [];
  const choices = columnChoices(entity, grid).filter(({ value }) => !shown.includes(value));
  const hasSettings = [flags.editable, flags.roles, flags.title].some((flag) => flag !== undefined);
  const paths = await questions.many({
    message: grid ? 'Columns to add' : 'Columns',
    flag: '--columns',
    given:
      flags.columns?.split(/[\s,]+/).filter(Boolean) ?? (grid && hasSettings && !questions.canAsk ? [] : undefined),
    default: grid ? undefined : choices.filter(({ checked }) => checked).map(({ value }) => value),
    essential: true,
    required: true,
    choices,
  });
  const editable = await questions.confirm({
    message: 'Can its rows be edited?',
    flag: '--editable',
    given: flags.editable ?? grid?.editable,
    default: false,
  });
  const settings = {
    title: flags.title,
    editable: editable && !grid?.editable,
    roles: await askRoles(editing, grid !== undefined),
  };
  const children = [...new Set(paths)]
    .filter((path) => !shown.includes(path))
    .map((ref) => columnElement(ref, editable && isOwnWritable(entity, ref)));
  if (grid) extendView(edit, grid.span, children, settings);
  else newView(edit, { name: 'grid', attributes: { name, entity: reference }, children }, settings);
});

/** The entity's own fields first, then those of the records that it refers to. */
function columnChoices(entity: Entity, grid?: Grid): Choice[] {
  const paths = pathsFrom(entity, OFFERED_DEPTH).sort((a, b) => a.length - b.length);
  const isTelling = ([field, ...rest]: Field[]): boolean =>
    field !== undefined &&
    rest.length === 0 &&
    !isGenerated(field) &&
    !field.implicit &&
    !field.hidden &&
    !['text', 'binary'].includes(field.type);
  const telling = paths.filter(isTelling).slice(0, TICKED_COLUMNS);
  const ticked = grid ? [] : telling.length > 0 ? telling : paths.slice(0, 1);
  return paths.map((fields) => {
    const value = fields.map(({ name }) => name).join('.');
    const last = fields.at(-1);
    return {
      value,
      name: `${value} (${last?.kind === 'toOne' ? last.target.name : (last?.type ?? '')})`,
      checked: ticked.includes(fields),
    };
  });
}

function pathsFrom(holder: Entity | Embeddable, depth: number): Field[][] {
  const fields: Field[] = holder.fields;
  return fields.flatMap((field) => {
    if (field.kind === 'toMany' || field.version || field.password || (depth < OFFERED_DEPTH && field.implicit))
      return [];
    const next = depth > 0 && !field.transient ? holderAfter(field) : undefined;
    const onward = next ? pathsFrom(next, depth - 1).map((path) => [field, ...path]) : [];
    return field.kind === 'embedded' ? onward : [[field], ...onward];
  });
}

/** A column of a related record is left read-only: editing it would change that record for everyone. */
function isOwnWritable(entity: Entity, path: string): boolean {
  const [head, ...rest] = path.split('.');
  const field = entity.fields.find(({ name }) => name === head);
  return field !== undefined && whyReadOnly(field) === undefined && (rest.length === 0 || field.kind === 'embedded');
}
