import type { Span, Text } from '../diagnostics/source.js';
import type { Access, Guarded } from './access.js';
import type { Translated } from './languages.js';
import type { Numbering } from './numbering.js';
import type { Aggregate, Operator } from './operators.js';
import type { EntityTraits, FieldTraits } from './traits.js';
import type { ScalarType } from './types.js';

/** The name of a table, column or constraint as JPA spells it: within double quotes where SQL needs quotes. */
export type SqlName = string;

export interface Declared {
  name: string;
  span: Span;
}

export interface Selection extends Declared {
  package: string;
  documentation?: string;
  storedAs: 'string' | 'integer';
  options: SelectionOption[];
}

export interface SelectionOption extends Translated<'title'> {
  name: string;
  value: string;
  title: string;
  renamedFrom?: string;
}

export interface Embeddable extends Declared {
  package: string;
  documentation?: string;
  fields: ValueField[];
}

export interface Entity extends Declared, EntityTraits {
  package: string;
  /** Its name among all entities: the simple name, with a prefix where several packages have it. */
  uniqueName: string;
  /** In a single-table hierarchy, the root's. */
  table: SqlName;
  parent?: Entity;
  children: Entity[];
  interfaces: JavaTypeName[];
  ownFields: Field[];
  /** Inherited fields, then its own. */
  fields: Field[];
  key: (ValueField | ToOneField)[];
  /** The join tables of its collections; those of a mapped superclass differ from one subclass to the next. */
  joinTables: Map<ToManyField, JoinTable>;
  indexes: Index[];
  finders: Finder[];
  operations: Operation[];
  /** Methods of its service that the user writes. */
  serviceOperations: Operation[];
  /** Its own rule, or the nearest that it inherits. */
  roles?: Access;
  /** Whether the rules of its hierarchy say more than which roles may use it. */
  hasDetailedRules?: boolean;
  constants: Constant[];
  listeners: string[];
  checks?: Check[];
  /** The relations through which checks read its records, as an order's do its lines. */
  partOf?: { owner: Entity; field: RelationField }[];
}

export interface JavaTypeName {
  name: string;
  arguments: JavaTypeName[];
}

/** The type of a single value. */
export interface ValueType {
  type: ScalarType | 'enum';
  selection?: Selection;
}

/** The type of a parameter or a result. */
export type DataType = (({ kind: 'value' } & ValueType) | { kind: 'entity'; entity: Entity }) & { list?: boolean };

/** Operations also take classes that queries cannot. */
export type OperationType = DataType | { kind: 'class'; className: string; list?: boolean };

interface FieldBase extends Declared, FieldTraits, Translated<'title' | 'help'> {
  /** The entity that declares it; absent in an embeddable. */
  owner?: Entity;
}

export interface ValueField extends FieldBase, ValueType {
  kind: 'value';
  column: SqlName;
  /** In the canonical form of `parseLiteral`. */
  default?: string;
  generator?: KeyGenerator;
  body?: JavaBody;
  /** It has no column, and is worked out whenever it is read. */
  computed?: Calculation;
  numbering?: Numbering;
  /** Of a computed field, every field that its formula reads. */
  derivedFrom?: { entity: Entity; field: Field }[];
  /** The values that a screen offers and takes. Unlike an enum, the field stays a string or an integer in Java and in queries. */
  options?: Selection;
  /** Of a file, the fields that keep its name and its media type. A database without migrations has no columns for them. */
  fileDetails?: { name: ValueField; type: ValueField };
}

/** A typed expression over one record, which the database, Java and the browser all work out alike. */
export type Calculation =
  /** Without a literal, it is null. */
  | { kind: 'constant'; literal?: { type: ValueType; value: string } }
  /** No field on the way is a collection. */
  | { kind: 'value'; fields: Field[] }
  /** `over` ends in a collection, whose items are the record of `each`. */
  | { kind: 'aggregate'; name: Aggregate; over: Field[]; each: Calculation }
  | { kind: 'operation'; operator: Operator; operands: Calculation[] };

export interface Check extends Translated<'message'> {
  condition: Calculation;
  message: string;
}

/** Java statements, with the classes that they name by simple name. */
export interface JavaBody {
  code: string;
  imports: string[];
}

export type KeyGenerator =
  | { strategy: 'uuid' }
  | { strategy: 'identity' }
  /** The number of the row as it is read, in a table that has no key. */
  | { strategy: 'row' }
  | { strategy: 'sequence'; name: SqlName; initialValue: number; allocationSize: number }
  | { strategy: 'table'; name: SqlName; counter: string; initialValue: number; allocationSize: number };

export interface JoinColumn {
  name: SqlName;
  referenced: KeyColumn;
  insertable: boolean;
  updatable: boolean;
}

/** A column that a relation can refer to, with the field that gives it its type. */
export interface KeyColumn {
  name: SqlName;
  field: ValueField;
}

interface RelationBase extends FieldBase {
  target: Entity;
  /** On the inverse end, the owning end. */
  mappedBy?: RelationField;
  /** The other end, from either side. */
  opposite?: RelationField;
  /** In the owner's table for a to-one; in the target's for a one-way one-to-many without a join table. */
  joinColumns: JoinColumn[];
  foreignKey?: SqlName;
}

export interface ToOneField extends RelationBase {
  kind: 'toOne';
  type: 'many-to-one' | 'one-to-one';
}

export interface ToManyField extends RelationBase {
  kind: 'toMany';
  type: 'one-to-many' | 'many-to-many';
  orderBy: { field: Field; descending: boolean }[];
}

export interface JoinTable {
  name: SqlName;
  columns: JoinColumn[];
  inverseColumns: JoinColumn[];
  foreignKey?: SqlName;
  inverseForeignKey?: SqlName;
}

export interface EmbeddedField extends FieldBase {
  kind: 'embedded';
  type: 'embedded';
  target: Embeddable;
  columns: KeyColumn[];
}

export type RelationField = ToOneField | ToManyField;
export type Field = ValueField | RelationField | EmbeddedField;

export interface Index {
  name?: SqlName;
  unique: boolean;
  columns: { name: SqlName; descending: boolean }[];
}

/** The signature of a finder. Its query is in the Model's `finderQueries`, since queries are built on the domain. */
export interface Finder extends Declared, Guarded {
  parameters: { name: string; type: DataType; paging?: 'first' | 'most' }[];
  all: boolean;
}

export interface Operation extends Declared, Guarded {
  documentation?: string;
  static: boolean;
  returns?: OperationType;
  parameters: { name: string; type: OperationType; nullable: boolean }[];
  /** Qualified names of exceptions. */
  throws: string[];
  callbacks: string[];
  /** The qualified name of the service that declares it, if that is another. */
  inheritedFrom?: string;
  /** It answers over HTTP even if no action calls it. */
  exposed?: boolean;
  /** A cron expression. */
  schedule?: Text;
}

export interface Constant extends Declared {
  type: ValueType;
  value: string;
}
