import { INHERITANCE_STRATEGIES } from '../types.js';
import { FIELD } from './fields.js';
import { CONSTANT, JAVADOC, OPERATION } from './members.js';
import { table } from './table.js';

export const INDEX = table({
  elements: {
    index: "An index on the entity's table.",
    'unique-constraint': 'No two records have the same values in all of these fields.',
  },
  tag: 'element',
  located: true,
  attributes: {
    fields: {
      type: 'order',
      subject: true,
      required: true,
      member: 'columns',
      description: 'Its fields or columns, as in `author, year desc`.',
    },
    name: { type: 'sqlName', description: 'Its name in the database.' },
    unique: { type: 'boolean', on: ['index'], description: 'The index is unique.' },
  },
});

export const FINDER = table({
  elements: { finder: "A query that becomes a method of the entity's service." },
  kind: 'operation',
  attributes: {
    name: { type: 'name', required: true, description: 'The name of the method.' },
    using: {
      type: 'parameters',
      subject: true,
      member: 'parameters',
      description: "Its parameters. Each is a field's name, or `type:name`, as in `title, decimal:limit`.",
    },
    where: {
      type: 'query',
      otherwise: 'each parameter equals its field',
      description: 'The condition, in which `$record` is the record and `:name` a parameter.',
    },
    'order-by': { type: 'order', description: 'The fields or paths that order the result.' },
    all: {
      type: 'boolean',
      default: false,
      description: 'The method returns a list of all matches. Otherwise it returns the first, or null.',
    },
  },
});

const CHECK = table({
  elements: { check: 'A condition that a record must meet to be saved.' },
  attributes: {
    if: {
      type: 'expression',
      required: true,
      member: 'condition',
      description: 'What must hold for `$record`, as it would be saved.',
    },
    message: { type: 'text', required: true, description: 'What the user is told when it does not.' },
  },
});

const LISTENER = table({
  elements: { listener: 'A JPA entity listener that you write.' },
  standsFor: 'class',
  attributes: { class: { type: 'name', required: true, description: 'The full name of its class.' } },
});

export const ENTITY = table({
  elements: { entity: 'A kind of record, with its table, its Java class and its service.' },
  kind: true,
  attributes: {
    name: { type: 'name', required: true, description: 'The name of its Java class.' },
    package: { type: 'name', otherwise: '`<base package>.entity`', description: 'The package of that class.' },
    table: { type: 'sqlName', otherwise: "the entity's name", description: 'The name of its table.' },
    title: {
      type: 'text',
      trait: true,
      otherwise: 'its name in words',
      description: 'The title of its default screens.',
    },
    menu: { type: 'text', trait: true, description: 'The group of the menu that has its default grid.' },
    audited: {
      type: 'boolean',
      description:
        'It gets the fields `createdOn`, `createdBy`, `updatedOn` and `updatedBy`, which each save fills in.',
    },
    history: {
      type: 'boolean',
      trait: true,
      otherwise: "its parent's, else `false`",
      description: 'Each change of a record is kept, and its form shows the [history](history.md).',
    },
    readonly: {
      type: 'boolean',
      trait: true,
      description: 'The application never creates, changes or deletes its records. It needs no key.',
    },
    view: {
      type: 'boolean',
      trait: true,
      description: 'Its table is a view of the database. It is read-only, and migrations leave it to you.',
    },
    extends: { type: 'name', description: 'The entity whose fields it inherits.' },
    abstract: { type: 'boolean', trait: true, description: 'Only the entities that extend it have records.' },
    'mapped-superclass': {
      type: 'boolean',
      trait: true,
      description: 'It has no table, service or screens, and only passes its fields on to the entities that extend it.',
    },
    inheritance: {
      type: 'choice',
      values: INHERITANCE_STRATEGIES,
      trait: true,
      otherwise: '`single-table`',
      description: 'How a hierarchy is stored. Its topmost entity says this.',
    },
    implements: {
      type: 'code',
      description: "The Java interfaces of its class, which are your own or the JDK's marker interfaces.",
    },
    cacheable: { type: 'boolean', trait: true, description: 'Its records are kept in the second-level cache.' },
    'hash-all': { type: 'boolean', trait: true, description: '`equals` and `hashCode` use all its plain fields.' },
    'renamed-from': {
      type: 'text',
      trait: true,
      description: 'Its former name, so that the next migration keeps its data.',
    },
  },
  content: { documentation: { ...JAVADOC.documentation, trait: true } },
  children: {
    fields: { of: [FIELD] },
    indexes: { of: [INDEX] },
    checks: { of: [CHECK] },
    finders: { of: [FINDER] },
    operations: { of: [OPERATION] },
    constants: { of: [CONSTANT] },
    listeners: { of: [LISTENER] },
  },
});

export const EMBEDDABLE = table({
  elements: { embeddable: 'A group of plain fields, which `<embedded>` places in an entity.' },
  kind: true,
  attributes: { name: { type: 'name', required: true, description: 'The name of its Java class.' } },
  content: JAVADOC,
  children: { fields: { of: [FIELD] } },
});

export const OPTION = table({
  elements: { option: 'One option of the selection.' },
  kind: true,
  attributes: {
    name: { type: 'name', required: true, description: 'The name of its constant in Java and in expressions.' },
    value: { type: 'literal', otherwise: 'its name', description: 'What is stored for it.' },
    title: { type: 'text', otherwise: 'its name', description: 'What screens show for it.' },
    'renamed-from': {
      type: 'text',
      description: 'Its former name, so that the next migration changes the stored values.',
    },
  },
});

export const SELECTION = table({
  elements: { selection: 'A fixed list of options, which becomes a Java enum.' },
  kind: true,
  attributes: {
    name: { type: 'name', required: true, description: 'The name of the enum.' },
    'from-type': {
      type: 'choice',
      values: ['integer', 'string'],
      member: 'storedAs',
      otherwise: '`integer` if every value is one, else `string`',
      description: "The type that the options' values are stored as.",
    },
  },
  content: JAVADOC,
  children: { options: { of: [OPTION] } },
});

export const ENTITIES = table({
  elements: { entities: 'A file of entities, embeddables and selections.' },
  children: { entities: { of: [ENTITY] }, selections: { of: [SELECTION] }, embeddables: { of: [EMBEDDABLE] } },
});
