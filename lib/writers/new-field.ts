import type { FieldDescription } from './descriptions.js';

/** A field that a command adds, in whichever format its entity is written. */
export interface NewField extends FieldDescription {
  /** Of a selection that is declared along with the field. */
  options?: string[];
}
