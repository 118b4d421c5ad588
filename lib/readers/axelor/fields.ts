import { plainText, type Text } from '../../diagnostics/source.js';
import type { FieldDeclaration, IndexDeclaration } from '../../model/declarations.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import { type FieldType, isNumeric, isOneOf, RELATION_TYPES, type RelationType } from '../../model/types.js';
import type { ElementReader } from '../xml/element-reader.js';
import { keepsEarlier, notApplied, underscored } from './module.js';

const FIELD_ELEMENTS = [
  'string',
  'boolean',
  'integer',
  'long',
  'decimal',
  'date',
  'time',
  'datetime',
  'binary',
  'enum',
  'uuid',
  ...RELATION_TYPES,
] as const;

export interface AxelorField {
  field: FieldDeclaration;
  index?: IndexDeclaration;
}

export function readFields(entity: ElementReader, table: string, earlier: readonly EarlierDefault[]): AxelorField[] {
  return entity.children(FIELD_ELEMENTS, (element) => {
    const name = element.required('name');
    if (!name) return element.skip();
    const field = readField(element, name);
    if (isOneOf(RELATION_TYPES, field.type)) readRelation(element, field.type, field, table);
    else readValue(element, field, earlier);
    field.traits.encrypted = isEncrypted(element, field, earlier);
    return { field, index: readIndex(element, field, table) };
  });
}

/** Whether a record cannot be created unless its creator gives the field a value. */
export function mustBeEntered({ type, traits, body, mappedBy, sequence, default: initial }: FieldDeclaration): boolean {
  const isSupplied = [initial, body, mappedBy, sequence, traits.formula, traits.transient, traits.noInsert].some(
    Boolean,
  );
  return traits.required === true && !isSupplied && !type.endsWith('-many');
}

function isEncrypted(
  element: ElementReader,
  { traits }: FieldDeclaration,
  earlier: readonly EarlierDefault[],
): true | undefined {
  const span = element.text('encrypted')?.span;
  if (!span || !element.boolean('encrypted') || traits.transient) return undefined;
  if (keepsEarlier(earlier, 'axelor-encryption', span, element.diagnostics)) return undefined;
  if (!traits.unique && !traits.displayName && traits.formula === undefined) return true;
  const message = 'a field that is unique, a formula or the name of its record is stored unencrypted';
  element.diagnostics.report('not-applied', span, message, 'the database must be able to read it');
  return undefined;
}

function readField(element: ElementReader, name: Text): FieldDeclaration {
  notApplied(element, {
    translatable: 'the value is stored in one language',
    json: 'the value is stored as plain text',
    search: 'pickers search the name column',
    massUpdate: 'there is no mass update',
    image: 'the file is offered for download, with no preview',
  });
  // Records are never duplicated here, so leaving a field out of a copy asks for nothing.
  element.boolean('copy');
  const isLarge = element.boolean('large') === true || element.string('json') === 'true';
  const type = element.name === 'string' && isLarge ? 'text' : (element.name as FieldType);
  const ref = type === 'enum' || isOneOf(RELATION_TYPES, type) ? element.required('ref') : undefined;
  const isPlatform = ref && /^com\.axelor\.(auth|meta|mail|dms|team|audit)\./.test(ref.value);
  return {
    name,
    type,
    ref,
    refHint: isPlatform
      ? "it belongs to Axelor's platform: add the domain files of axelor-core to the model"
      : undefined,
    column: element.sqlName('column')?.value ?? underscored(name.value),
    counter: element.text('sequence'),
    traits: {
      title: element.string('title'),
      help: element.string('help'),
      required: element.boolean('required'),
      readonly: element.boolean('readonly'),
      hidden: element.boolean('hidden'),
      transient: element.boolean('transient'),
      unique: element.boolean('unique'),
      constructorParameter: element.boolean('initParam'),
      noInsert: element.boolean('insertable') === false,
      noUpdate: element.boolean('updatable') === false,
      hashKey: element.boolean('equalsInclude') ?? element.boolean('hashKey'),
      displayName: element.boolean('namecolumn'),
      renamedFrom: element.string('renamed-from'),
    },
  };
}

function readValue(element: ElementReader, field: FieldDeclaration, earlier: readonly EarlierDefault[]): void {
  const { type, traits, name } = field;
  field.optionsFrom = element.text('selection');
  traits.min = element.string('min');
  traits.max = element.string('max');
  traits.precision = element.integer('precision');
  traits.scale = element.integer('scale', 0);
  traits.multiline = element.boolean('multiline');
  traits.password = element.boolean('password');
  // Every datetime is an instant, with or without a zone.
  element.boolean('tz');
  if (element.boolean('formula')) traits.formula = element.content()?.value.trim();
  else field.body = element.content();

  const zero = type === 'boolean' ? 'false' : isNumeric(type) && !(Number(traits.min) > 0) ? '0' : undefined;
  // Zero would pass for a choice.
  const isChosen = field.optionsFrom && traits.required && !traits.readonly && !earlier.includes('axelor-views');
  const startsAtZero = !element.boolean('nullable') && zero !== undefined && traits.formula === undefined && !isChosen;
  field.default = element.code('default') ?? (startsAtZero ? plainText(zero, name.span) : undefined);
  if (type === 'enum' && field.default)
    field.default = { ...field.default, value: field.default.value.replace(/^.*\./, '') };
}

function readRelation(element: ElementReader, type: RelationType, field: FieldDeclaration, table: string): void {
  field.mappedBy = element.text('mappedBy');
  field.optionalInverse = true;
  field.orderBy = element.order('orderBy');
  const ownsByDefault = type === 'one-to-many' && field.mappedBy !== undefined;
  const orphanRemoval = type.startsWith('one-') && (element.boolean('orphanRemoval') ?? ownsByDefault);
  Object.assign(field.traits, { orphanRemoval, cascade: orphanRemoval ? ['all'] : ['persist', 'merge'] });
  if (element.content()) {
    element.diagnostics.report('not-applied', element.span, 'the Java body of a relation is not carried over');
  }
  const joinTable = {
    name: element.sqlName('table'),
    preferredName: `${table}_${underscored(field.name.value)}`.toUpperCase(),
    column: element.sqlName('column')?.value ?? table.toLowerCase(),
    inverseColumn: element.sqlName('column2')?.value ?? underscored(field.name.value),
  };
  if (field.mappedBy || type.endsWith('-many')) field.column = undefined;
  if (!field.mappedBy && type.endsWith('-many')) field.joinTable = joinTable;
}

/** Axelor indexes names and codes unasked. Foreign keys are indexed in every format. */
function readIndex(
  element: ElementReader,
  { name, type, traits }: FieldDeclaration,
  table: string,
): IndexDeclaration | undefined {
  const asked = element.string('index');
  const byDefault =
    type === 'string' && (traits.displayName === true || name.value === 'name' || name.value === 'code');
  const hasColumn =
    !traits.transient &&
    !traits.encrypted &&
    traits.formula === undefined &&
    !type.endsWith('-many') &&
    !element.text('mappedBy');
  if (!hasColumn || asked === 'false' || (asked === undefined && !byDefault)) return undefined;
  const indexName =
    asked === undefined || asked === 'true'
      ? `${table}_${underscored(name.value)}_IDX`.toUpperCase()
      : element.sqlName('index')?.value;
  return { span: name.span, name: indexName, unique: false, columns: [{ field: name, descending: false }] };
}
