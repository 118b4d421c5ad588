import type { FieldType } from '../model/types.js';

/** A field that a command adds, in whichever format its entity is written. */
export interface NewField {
  name: string;
  type: FieldType;
  /** As IVIF's XML spells them. */
  attributes: Record<string, string | undefined>;
  /** Of a selection that is declared along with the field. */
  options?: string[];
}
