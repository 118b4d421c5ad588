import { isComputed } from '../../model/calculations.js';
import { columnTypeOf } from '../../model/column-types.js';
import { hasNativeType } from '../../model/native-types.js';
import type { Field } from '../../model/domain.js';
import { isChecked, isGenerated, keyLeaves, needsValue, versionOf } from '../../model/entities.js';
import { lastField, writtenFields } from '../../model/paths.js';
import type { Query } from '../../model/queries.js';
import { DEFAULT_BINARY_LIMIT } from '../../model/types.js';
import type { Column, Rows, Slot } from '../../model/views.js';
import { humanize } from '../../support/names.js';
import { liveDefinition } from './live.js';
import { Code, type Script } from './script.js';
import { workflowDefinition } from './workflows.js';

type Definition = Record<string, unknown>;

/** The runtime's description of a field's type and limits. */
export function typeDefinition(script: Script, field: Field): Definition {
  if (field.kind !== 'value') return { type: 'relation', help: field.help, helpIn: field.helpIn };
  const [type, selection] = field.options ? ['enum', field.options] : [field.type, field.selection];
  const { min, max, length, multiline, password, help, helpIn } = field;
  return {
    type,
    selection: selection && new Code(script.selection(selection)),
    scale: type === 'decimal' ? (hasNativeType(field) ? field.scale : columnTypeOf(field).scale) : undefined,
    min: min === undefined ? undefined : Number(min),
    max: max === undefined ? (type === 'binary' ? DEFAULT_BINARY_LIMIT : length) : Number(max),
    isKey: field.id,
    numbered: field.numbering !== undefined,
    multiline,
    password,
    help,
    helpIn,
  };
}

/** When a row's value can be edited. A part of the key is given once, with a new row, even where its column is not editable. */
function editing(slot: Slot, rowsCanBeAdded: boolean): 'always' | 'new' | 'stored' | undefined {
  const [field, ...further] = writtenFields(slot.path) ?? [];
  if (field?.id && further.length === 0) return rowsCanBeAdded && !isGenerated(field) ? 'new' : undefined;
  const written = further.at(-1) ?? field;
  if (!slot.editable || !written) return undefined;
  if (slot.workflow) return 'stored';
  const join = written.kind === 'toOne' ? written.joinColumns[0] : undefined;
  const isOfRelated = further.length > 0 && field?.kind === 'toOne';
  return written.noInsert || join?.insertable === false || isOfRelated
    ? 'stored'
    : written.noUpdate || join?.updatable === false
      ? 'new'
      : 'always';
}

export function fieldDefinition(script: Script, { slot, title, titleIn }: Column, rowsCanBeAdded: boolean): Definition {
  const fields = writtenFields(slot.path) ?? [];
  const written = fields.at(-1);
  const editable = editing(slot, rowsCanBeAdded);
  const isOptionalPart = fields.slice(0, -1).some((field) => field.kind === 'embedded' && !field.required);
  return {
    key: slot.key,
    title,
    titleIn,
    ...typeDefinition(script, lastField(slot.path)),
    computed: isComputed(fields[0]),
    filterable: slot.filterable,
    sortable: slot.sortable,
    editable,
    required: editable && written && !isOptionalPart && (written.id === true || isChecked(written)),
    choices: editable && written?.kind === 'toOne' && (written.id ? written.name : slot.key),
    editableIf: script.callback(editable && slot.editableIf?.expression),
    workflow: workflowDefinition(slot),
    requiredIf: script.callback(slot.requiredIf?.expression),
  };
}

/** What grids, forms and collections share: the key, the version, and the fields that are edited without being shown. */
export function rowsDefinition(
  script: Script,
  { entity, slots, live }: Rows,
  shown: Column[],
  rowsCanBeAdded: boolean,
  owner?: Field,
): Definition {
  const shownSlots = new Set(shown.map(({ slot }) => slot));
  const isShown = (field: Field): boolean =>
    [...shownSlots].some(({ path }) => writtenFields(path)?.length === 1 && writtenFields(path)?.[0] === field);
  const askedKeys = rowsCanBeAdded
    ? entity.key.filter((field) => !isGenerated(field) && field !== owner && !isShown(field))
    : [];
  return {
    keys: keyLeaves(entity).map((leaf) => leaf.map(({ name }) => name).join('_')),
    version: versionOf(entity)?.name,
    newKeys: askedKeys.map((field) => {
      const [leaf = [], ...others] = field.kind === 'toOne' ? keyLeaves(field.target) : [];
      const key = [field, ...(others.length > 0 ? [] : leaf)].map(({ name }) => name).join('_');
      const title = field.title ?? humanize(field.name);
      return {
        key,
        title,
        titleIn: field.titleIn,
        ...typeDefinition(script, field),
        editable: 'new',
        required: true,
        choices: field.kind === 'toOne' && field.name,
      };
    }),
    hiddenEdits: slots.filter((slot) => slot.editable && !shownSlots.has(slot)).map(({ key }) => key),
    live: live && liveDefinition(live),
  };
}

/** Whether a new row can get every value that it needs, from its columns or from the queries. */
export function canComplete({ entity, slots }: Rows, queries: Query[], owner?: Field): boolean {
  const paths = [...slots.filter(({ editable }) => editable), ...queries.flatMap(({ presets }) => presets)].map(
    ({ path }) => writtenFields(path) ?? [],
  );
  const supplied = new Set(paths.flatMap(([first, second]) => (second && first?.kind !== 'embedded' ? [] : [first])));
  return entity.fields.every(
    (field) => field.id === true || field === owner || !needsValue(field) || supplied.has(field),
  );
}
