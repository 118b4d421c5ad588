import type { Cascade, InheritanceStrategy, ScalarType } from './types.js';

/** What a declaration says that needs no resolving, and so passes into the Model as it is. */
export interface FieldTraits {
  title?: string;
  help?: string;
  documentation?: string;
  id?: boolean;
  version?: boolean;
  required?: boolean;
  unique?: boolean;
  displayName?: boolean;
  transient?: boolean;
  formula?: string;
  /** Left out of SQL inserts. */
  noInsert?: boolean;
  /** Left out of SQL updates. */
  noUpdate?: boolean;
  /** Screens show the field and never edit it. */
  readonly?: boolean;
  /** Left out of default screens. */
  hidden?: boolean;
  password?: boolean;
  multiline?: boolean;
  fetch?: 'lazy' | 'eager';
  length?: number;
  precision?: number;
  scale?: number;
  /** Of a number, its value; of a text, its length; of a binary, its size in bytes. */
  min?: string;
  max?: string;
  rules?: Rule[];
  /** The text holds a list of such values, as JSON. Only ISML code can read it. */
  listOf?: ScalarType;
  columnDefinition?: string;
  /** Whether the field takes part in `equals` and `hashCode`. */
  hashKey?: boolean;
  constructorParameter?: boolean;
  renamedFrom?: string;
  audit?: AuditRole;
  /** Added by the format or the generator, not written by the model's author. */
  implicit?: boolean;
  booleanMapping?: BooleanMapping;
  cascade?: Cascade[];
  orphanRemoval?: boolean;
  /** Its accessors are protected. */
  protectedAccess?: boolean;
}

/** Constraints of Bean Validation that take no argument. */
export type Rule = 'NotEmpty' | 'Past' | 'Future' | 'AssertTrue' | 'AssertFalse' | 'Email';

export type AuditRole = 'createdOn' | 'createdBy' | 'updatedOn' | 'updatedBy';

export interface BooleanMapping {
  storedAs: ScalarType;
  trueValue: string;
  falseValue: string;
}

export interface EntityTraits {
  title?: string;
  documentation?: string;
  /** The menu group of its default screens. */
  menu?: string;
  abstract?: boolean;
  mappedSuperclass?: boolean;
  inheritance?: InheritanceStrategy;
  cacheable?: boolean;
  hashAll?: boolean;
  /** Its service is a DAO beside it, with AndroMDA's names. */
  hasDao?: boolean;
  renamedFrom?: string;
}

export interface ViewTraits {
  menu?: string;
  /** Reached through actions and links only. */
  notInMenu?: boolean;
  builtIn?: boolean;
}
