import {
  CASCADES,
  DEFAULT_BINARY_LIMIT,
  DEFAULT_PRECISION,
  DEFAULT_SCALE,
  DEFAULT_STRING_LENGTH,
  type FieldType,
  isNumeric,
  RELATION_TYPES,
  SCALAR_TYPES,
} from '../types.js';
import { table } from './table.js';
import { TRANSITION } from './workflows.js';

export const VALUES = [...SCALAR_TYPES, 'enum'];
export const NUMBERS = SCALAR_TYPES.filter(isNumeric);
const BOUNDED = [...NUMBERS, 'string', 'text', 'binary'];
const TO_ONE = ['many-to-one', 'one-to-one'];
const TO_MANY = ['one-to-many', 'many-to-many'];
const REFERENCE_ACTIONS = ['cascade', 'set-null'] as const;

export const KEY_SOURCE = table({
  elements: {
    sequence: 'The key comes from a sequence of the database.',
    'key-table': 'The key comes from a row in a table of counters.',
  },
  tag: 'element',
  attributes: {
    name: {
      type: 'sqlName',
      otherwise: '`<table>_SEQ`, or `key_counters`',
      description: 'The name of the sequence, or of the table of counters.',
    },
    'initial-value': { type: 'integer', otherwise: '`1`', description: 'The first key.' },
    'allocation-size': {
      type: 'integer',
      otherwise: '`1`',
      description: 'How many keys the application takes from the database at once.',
    },
    counter: {
      type: 'text',
      on: ['key-table'],
      otherwise: "the entity's table",
      description: 'The name of the row that counts for this entity.',
    },
  },
});

export const JOIN_COLUMN = table({
  elements: { 'join-column': 'A column that refers to the target. A composite key needs one for each of its columns.' },
  located: true,
  attributes: {
    column: { type: 'sqlName', otherwise: '`<field>_<key column>`', description: 'The name of the column.' },
    'ref-column': {
      type: 'name',
      member: 'referenced',
      otherwise: "the key's column at the same position",
      description: 'The field or column of the target that it refers to.',
    },
    insertable: { type: 'boolean', default: false, description: 'The relation writes the column in a new record.' },
    updatable: { type: 'boolean', default: false, description: 'The relation writes the column in a changed record.' },
  },
});

const MISPLACED_JOIN_COLUMN = table({
  elements: JOIN_COLUMN.elements,
  ignored: 'has a meaning only in a relation',
});

export const JOIN_TABLE = table({
  elements: { 'join-table': 'The table that links the records of a collection to their owner.' },
  attributes: {
    name: { type: 'sqlNameWithPlace', otherwise: '`<table>_<field>`', description: 'The name of the table.' },
    column: {
      type: 'sqlName',
      otherwise: '`<entity>_<key column>`',
      description: 'The column that refers to the owner.',
    },
    'inverse-column': {
      type: 'sqlName',
      otherwise: '`<field>_<key column>`',
      description: 'The column that refers to the target.',
    },
    'inverse-foreign-key': { type: 'sqlName', description: 'The name of the foreign key to the target.' },
  },
});

export const FIELD = table({
  elements: {
    string: 'A line of text.',
    text: 'A text of any length.',
    character: 'One character.',
    boolean: 'True or false.',
    integer: 'A whole number of 32 bits.',
    long: 'A whole number of 64 bits.',
    decimal: 'An exact number, such as an amount of money.',
    float: 'A floating-point number of single precision.',
    double: 'A floating-point number of double precision.',
    date: 'A day.',
    time: 'A time of day.',
    datetime: 'An instant, stored in UTC.',
    uuid: 'A UUID.',
    binary: 'A file.',
    enum: 'One of the options of a selection.',
    'many-to-one': 'A record of another entity, to which any number of records can refer.',
    'one-to-one': 'A record of another entity, to which only this record refers.',
    'one-to-many': 'Records of another entity, each of which has one such owner.',
    'many-to-many': 'Records of another entity, which other records can have too.',
    embedded: "The fields of an embeddable, stored in this entity's table.",
  } satisfies Record<FieldType, string>,
  kind: 'field',
  tag: 'type',
  attributes: {
    name: { type: 'name', required: true, description: 'The name of the field in Java, in views and in queries.' },
    ref: {
      type: 'name',
      subject: true,
      required: true,
      on: ['enum', ...RELATION_TYPES, 'embedded'],
      description: 'The selection, entity or embeddable that it refers to.',
    },
    required: { type: 'boolean', trait: true, description: 'A record cannot be saved without a value.' },
    unique: {
      type: 'boolean',
      trait: true,
      description: "No two records have the same value. The entity's service gets a finder for it.",
    },
    'unique-name': { type: 'sqlName', trait: true, description: 'The name of the index that keeps it unique.' },
    default: {
      type: 'literal',
      on: VALUES,
      description: 'The value in a new record. For a date or a time it may be `now`.',
    },
    'database-default': {
      type: 'boolean',
      trait: true,
      on: VALUES,
      description: 'The column has a default of its own, which a new record gets if it has no value.',
    },
    min: {
      type: 'text',
      trait: true,
      on: BOUNDED,
      description: 'The least value of a number, length of a text, or size of a binary in bytes.',
    },
    max: {
      type: 'text',
      trait: true,
      on: BOUNDED,
      description: `The greatest value, length or size. Without it, a binary holds ${DEFAULT_BINARY_LIMIT / 1024 ** 2} MB at most.`,
    },
    pattern: {
      type: 'text',
      trait: true,
      on: ['string', 'text'],
      description: 'A regular expression that the whole value must match. The server checks it at each save.',
    },
    id: {
      type: 'boolean',
      trait: true,
      description: "The field is the entity's key. Several such fields make a composite key.",
    },
    generator: {
      type: 'choice',
      values: ['auto', 'sequence', 'identity', 'table', 'assigned'],
      default: 'assigned',
      on: VALUES,
      description:
        'Where a new key comes from. `auto` is a sequence, or a random value for a `uuid`. With `identity`, the column counts by itself (auto-increment). An `assigned` key is given by whoever creates the record.',
    },
    version: {
      type: 'boolean',
      trait: true,
      on: ['integer', 'long', 'datetime'],
      description: 'The field is the optimistic lock, so a save that is based on an older state is refused.',
    },

    title: { type: 'text', trait: true, otherwise: 'its name in words', description: 'Its label on screens.' },
    help: { type: 'text', trait: true, description: 'A hint that screens show with it.' },
    'display-name': {
      type: 'boolean',
      trait: true,
      description: 'Its value names the record in pickers and references.',
    },
    readonly: { type: 'boolean', trait: true, description: 'Screens show it and never edit it.' },
    hidden: {
      type: 'boolean',
      trait: true,
      description: 'Default screens leave it out, unless a new record needs a value for it.',
    },
    password: {
      type: 'boolean',
      trait: true,
      on: ['string'],
      description:
        'The value is never sent to the browser. It is stored as given, unless it is `hashed` or `encrypted`.',
    },
    hashed: {
      type: 'boolean',
      trait: true,
      on: ['string'],
      description: 'The field is a `password`, of which only a [hash](secrets.md#hashed-passwords) is stored.',
    },
    encrypted: {
      type: 'boolean',
      trait: true,
      on: ['string', 'text', 'binary'],
      description: 'The value is [encrypted](secrets.md#encrypted-fields) in the database.',
    },
    history: {
      type: 'boolean',
      trait: true,
      otherwise: "as the entity's `history` says",
      description: 'Changes of this field are recorded in the [history](history.md) of its record.',
    },
    'default-editor': {
      type: 'choice',
      values: ['inputText', 'textArea'],
      default: 'inputText',
      member: 'multiline',
      trueWhen: 'textArea',
      trait: true,
      on: ['string'],
      description: 'Whether it is edited in one line or in several.',
    },

    column: {
      type: 'sqlName',
      otherwise: "the field's name",
      description: "The name of its column. For an `embedded` field it is the prefix of the columns' names.",
    },
    length: {
      type: 'integer',
      trait: true,
      on: ['string'],
      otherwise: `\`${DEFAULT_STRING_LENGTH}\``,
      description: 'How many characters the column holds.',
    },
    precision: {
      type: 'integer',
      trait: true,
      on: ['decimal'],
      otherwise: `\`${DEFAULT_PRECISION}\``,
      description: 'How many digits the column holds in all.',
    },
    scale: {
      type: 'integer',
      least: 0,
      trait: true,
      on: ['decimal'],
      otherwise: `\`${DEFAULT_SCALE}\``,
      description: 'How many of those digits follow the decimal point.',
    },
    'column-definition': {
      type: 'text',
      trait: true,
      on: VALUES,
      description: 'The SQL type of the column, in place of the generated one.',
    },
    'postgresql-type': {
      type: 'text',
      trait: true,
      on: VALUES,
      description:
        'The type of the column on PostgreSQL alone, such as `smallint`, `jsonb` or the name of an enum type.',
    },
    'mariadb-type': {
      type: 'text',
      trait: true,
      on: VALUES,
      description:
        'The type of the column on MariaDB alone, such as `tinyint unsigned`. `enum` gets the options of the selection.',
    },
    'file-details': {
      type: 'boolean',
      default: true,
      member: 'noFileDetails',
      trueWhen: false,
      trait: true,
      on: ['binary'],
      description: "With `false`, there are no columns for the file's name and media type.",
    },
    'from-type': {
      type: 'name',
      on: ['boolean'],
      otherwise: '`string` with a `true-value`, else `boolean`',
      description:
        'The type that the boolean is stored as: a field type, or a Java type such as `char` or `java.lang.Short`.',
    },
    'true-value': {
      type: 'literal',
      on: ['boolean'],
      otherwise: '`true` as a text, else `1`',
      description: 'What is stored for true.',
    },
    'false-value': {
      type: 'literal',
      on: ['boolean'],
      otherwise: '`false` as a text, else `0`',
      description: 'What is stored for false.',
    },
    transient: { type: 'boolean', trait: true, description: 'The field exists in Java, and has no column.' },
    formula: {
      type: 'text',
      trait: true,
      description: 'An SQL expression that gives the value when a record is read. The field has no column.',
    },
    computed: {
      type: 'expression',
      on: VALUES,
      description:
        'The value is worked out from others, as in `sum($record.lines.amount)`. The field has no column, and nobody sets it.',
    },
    numbering: {
      type: 'literal',
      on: ['string'],
      description: 'A pattern such as `WO-{year}-{0000}`, by which each record is numbered when it is first saved.',
    },
    counter: {
      type: 'name',
      on: ['string'],
      otherwise: '`<entity>.<field>`',
      description: 'The name of the counter behind its `numbering`. Fields that name the same one share it.',
    },
    insertable: {
      type: 'boolean',
      default: true,
      member: 'noInsert',
      trueWhen: false,
      trait: true,
      description: 'With `false`, the column is left out when a record is inserted.',
    },
    updatable: {
      type: 'boolean',
      default: true,
      member: 'noUpdate',
      trueWhen: false,
      trait: true,
      description: 'With `false`, the column is left out when a record is updated.',
    },
    fetch: {
      type: 'choice',
      values: ['lazy', 'eager'],
      trait: true,
      otherwise: '`lazy` for a relation or a binary, else `eager`',
      description: 'Whether JPA loads the value at its first use, or with the record.',
    },
    'hash-key': {
      type: 'boolean',
      trait: true,
      otherwise: "as the entity's `hash-all` says",
      description: 'The field takes part in `equals` and `hashCode`.',
    },
    'renamed-from': {
      type: 'text',
      trait: true,
      description: 'Its former name, so that the next migration keeps its data.',
    },

    'mapped-by': {
      type: 'name',
      subject: true,
      on: ['one-to-one', ...TO_MANY],
      description: 'The field of the target that owns the relation. This field is then its inverse end.',
    },
    cascade: {
      type: 'choices',
      values: CASCADES,
      trait: true,
      on: RELATION_TYPES,
      description: 'The operations of JPA that pass from a record to its related records.',
    },
    'orphan-removal': {
      type: 'boolean',
      trait: true,
      on: ['one-to-one', 'one-to-many'],
      description: 'A record that is taken out of the relation is deleted.',
    },
    'order-by': {
      type: 'order',
      on: TO_MANY,
      description: "The target's fields that order the collection, as in `year desc, title`.",
    },
    'foreign-key': { type: 'sqlName', on: RELATION_TYPES, description: 'The name of its foreign key.' },
    'on-delete': {
      type: 'choice',
      values: REFERENCE_ACTIONS,
      trait: true,
      on: TO_ONE,
      otherwise: 'the deletion is refused',
      description: 'What the database does to this record when the one that it refers to is deleted.',
    },
    'on-update': {
      type: 'choice',
      values: REFERENCE_ACTIONS,
      trait: true,
      on: TO_ONE,
      otherwise: 'the change is refused',
      description: 'What the database does to the reference when the key that it holds is changed.',
    },
  },
  content: { documentation: { type: 'documentation', trait: true, description: 'The Javadoc of the field.' } },
  children: {
    keySource: { of: [KEY_SOURCE], single: 'optional', on: VALUES },
    transitions: { of: [TRANSITION], on: ['enum'] },
    misplaced: { of: [MISPLACED_JOIN_COLUMN], on: VALUES },
    joinColumns: { of: [JOIN_COLUMN], on: TO_ONE },
    joinTable: { of: [JOIN_TABLE], single: 'optional', on: TO_MANY },
  },
});
