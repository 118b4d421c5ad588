import { didYouMean } from '../../diagnostics/diagnostics.js';
import type { FieldDeclaration, GeneratorDeclaration, JoinColumnDeclaration } from '../../model/declarations.js';
import type { BooleanMapping, FieldTraits } from '../../model/traits.js';
import {
  CASCADES,
  type Cascade,
  FIELD_TYPES,
  type FieldType,
  isNumeric,
  isOneOf,
  isWholeNumber,
  RELATION_TYPES,
  type RelationType,
} from '../../model/types.js';
import type { ElementReader } from '../xml/element-reader.js';

const BOOLEAN_STORAGE = ['boolean', 'string', 'character', 'integer', 'long'] as const;

export function readFields(owner: ElementReader): FieldDeclaration[] {
  return owner.children(FIELD_TYPES, (field) => readField(field, field.name as FieldType));
}

function readField(element: ElementReader, type: FieldType): FieldDeclaration | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  const field: FieldDeclaration = { name, type, column: element.sqlName('column')?.value, traits: readTraits(element) };
  if (type === 'enum' || type === 'embedded' || isOneOf(RELATION_TYPES, type)) field.ref = element.required('ref');
  if (isOneOf(RELATION_TYPES, type)) readRelation(element, type, field);
  else if (type !== 'embedded') readValue(element, field);
  return field;
}

function readTraits(element: ElementReader): FieldTraits {
  return {
    title: element.string('title'),
    help: element.string('help'),
    documentation: element.documentation(),
    id: element.boolean('id'),
    required: element.boolean('required'),
    unique: element.boolean('unique'),
    displayName: element.boolean('display-name'),
    transient: element.boolean('transient'),
    formula: element.string('formula'),
    noInsert: element.boolean('insertable') === false,
    noUpdate: element.boolean('updatable') === false,
    readonly: element.boolean('readonly'),
    hidden: element.boolean('hidden'),
    fetch: element.choice('fetch', ['lazy', 'eager']),
    hashKey: element.boolean('hash-key'),
    renamedFrom: element.string('renamed-from'),
  };
}

function readValue(element: ElementReader, field: FieldDeclaration): void {
  const { type, traits } = field;
  field.default = element.raw('default');
  field.generator = readGenerator(element);
  traits.columnDefinition = element.string('column-definition');
  if (isWholeNumber(type) || type === 'datetime') traits.version = element.boolean('version');
  if (isNumeric(type) || type === 'string' || type === 'text' || type === 'binary') {
    traits.min = element.string('min');
    traits.max = element.string('max');
  }
  if (type === 'string') {
    traits.length = element.integer('length');
    traits.password = element.boolean('password');
    traits.multiline = element.choice('default-editor', ['inputText', 'textArea']) === 'textArea';
  }
  if (type === 'decimal') {
    traits.precision = element.integer('precision');
    traits.scale = element.integer('scale', 0);
  }
  if (type === 'boolean') traits.booleanMapping = readBooleanMapping(element);
  element.children('join-column', (join) => {
    join.diagnostics.report('not-applied', join.span, '<join-column> has a meaning only in a relation');
    return join.skip();
  });
}

function readBooleanMapping(element: ElementReader): BooleanMapping | undefined {
  const [trueValue, falseValue] = [element.raw('true-value')?.value, element.raw('false-value')?.value];
  const storedAs = element.choice('from-type', BOOLEAN_STORAGE) ?? (trueValue === undefined ? 'boolean' : 'string');
  if (storedAs === 'boolean') return undefined;
  const [yes, no] = storedAs === 'string' ? ['true', 'false'] : ['1', '0'];
  return { storedAs, trueValue: trueValue ?? yes, falseValue: falseValue ?? no };
}

function readGenerator(field: ElementReader): GeneratorDeclaration | undefined {
  const counting = (element: ElementReader): Partial<GeneratorDeclaration> => ({
    name: element.sqlName('name')?.value,
    initialValue: element.integer('initial-value'),
    allocationSize: element.integer('allocation-size'),
  });
  const strategy = field.choice('generator', ['auto', 'sequence', 'table', 'assigned']);
  return (
    field.child<GeneratorDeclaration>('sequence', (element) => ({ ...counting(element), strategy: 'sequence' })) ??
    field.child<GeneratorDeclaration>('key-table', (element) => ({
      ...counting(element),
      strategy: 'table',
      counter: element.string('counter'),
    })) ??
    (strategy && strategy !== 'assigned' ? { strategy } : undefined)
  );
}

function readRelation(element: ElementReader, type: RelationType, field: FieldDeclaration): void {
  field.traits.cascade = readCascades(element);
  field.foreignKey = element.sqlName('foreign-key')?.value;
  if (type !== 'many-to-one') field.mappedBy = element.text('mapped-by');
  if (type.startsWith('one-')) field.traits.orphanRemoval = element.boolean('orphan-removal');
  if (type.endsWith('-one')) {
    field.joinColumns = element.children('join-column', readJoinColumn);
    return;
  }
  field.orderBy = element.order('order-by');
  field.joinTable = element.child('join-table', (table) => ({
    name: table.sqlName('name'),
    column: table.sqlName('column')?.value,
    inverseColumn: table.sqlName('inverse-column')?.value,
    inverseForeignKey: table.sqlName('inverse-foreign-key')?.value,
  }));
}

function readCascades(element: ElementReader): Cascade[] {
  return element.list('cascade').flatMap(({ value, span }) => {
    if (isOneOf(CASCADES, value)) return [value];
    element.diagnostics.report(
      'invalid-value',
      span,
      `"${value}" is not one of ${CASCADES.join(', ')}`,
      didYouMean(value, CASCADES),
    );
    return [];
  });
}

function readJoinColumn(element: ElementReader): JoinColumnDeclaration {
  return {
    span: element.span,
    column: element.sqlName('column')?.value,
    referenced: element.text('ref-column'),
    insertable: element.boolean('insertable') ?? false,
    updatable: element.boolean('updatable') ?? false,
  };
}
