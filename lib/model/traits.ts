import type { ScalarType } from './types.js';
import type { TraitsOf } from './vocabulary/declared.js';
import type { ENTITY } from './vocabulary/entities.js';
import type { FIELD } from './vocabulary/fields.js';
import type { FORM, GRID } from './vocabulary/views.js';

// A trait is what a declaration says that needs no resolving, and so passes into the Model as it is. Most are described
// in the tables of `vocabulary`; those here are no attributes of IVIF XML.

export interface FieldTraits extends TraitsOf<typeof FIELD> {
  rules?: Rule[];
  /** The text holds a list of such values, as JSON. Only ISML code can read it. */
  listOf?: ScalarType;
  /** The text holds a value of any type, as JSON. Only ISML code can read it. */
  anyValue?: boolean;
  /** The rows of its join table are numbered, so that the collection keeps its order and may hold a record twice. */
  numbered?: boolean;
  /** The field in which each item of the collection keeps its position. */
  positionedBy?: string;
  /** On the field that has those positions: the relation to the collection's owner, after which it is named. */
  positionIn?: string;
  constructorParameter?: boolean;
  audit?: AuditRole;
  /** Added by the format or the generator, not written by the model's author. */
  implicit?: boolean;
  booleanMapping?: BooleanMapping;
  /** A text or a binary that is marked as a large object. Its column is the same either way. */
  lob?: boolean;
  /** A decimal is rounded so that it ends in this many zeros. */
  roundedDigits?: number;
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

export interface EntityTraits extends TraitsOf<typeof ENTITY> {
  /** Its service is a DAO beside it, with AndroMDA's names. */
  hasDao?: boolean;
  /** Its class extends Axelor's `AuditableModel`. */
  auditable?: boolean;
  /** It gets no default screens. */
  noScreens?: boolean;
}

export interface ViewTraits extends TraitsOf<typeof GRID>, TraitsOf<typeof FORM> {
  builtIn?: boolean;
  /** Text by which the menu is sorted, before the order of the model. */
  menuRank?: string;
}
