import type { Text } from '../../diagnostics/source.js';
import type { ScalarType } from '../../model/types.js';

/** UML as both versions of XMI say it. */
export interface UmlElement {
  id: string;
  /** Empty when it has none; the span is still its place. */
  name: Text;
  documentation?: string;
  stereotypes: Set<string>;
  /** By `tagKey`. */
  tags: Map<string, { name: string; values: Text[] }>;
}

/** A classifier of the model by its id, or one of a profile by its name. */
export interface UmlReference {
  id?: string;
  name?: string;
}

/** An attribute or a parameter. */
export interface UmlProperty extends UmlElement {
  type?: UmlReference;
  /** Absent when the model gives no multiplicity. */
  lower?: number;
  many: boolean;
  static?: boolean;
  initial?: Text;
  /** An enumeration's literal, as opposed to an attribute that may stand for one. */
  isLiteral?: boolean;
  /** What its tag `temporal_type` said, once that has been taken. Null for `NONE`. */
  temporal?: ScalarType | null;
}

export interface UmlEnd extends UmlProperty {
  navigable: boolean;
  protected: boolean;
  /** Set on the end whose type is the whole. */
  aggregation?: 'shared' | 'composite';
}

export interface UmlAssociation extends UmlElement {
  ends: UmlEnd[];
}

export interface UmlOperation extends UmlElement {
  static: boolean;
  isQuery: boolean;
  parameters: UmlProperty[];
  result?: UmlProperty;
  raises: UmlReference[];
}

export interface UmlClass extends UmlElement {
  /** Such as `Class`, `Enumeration`, `DataType` or `Actor`. */
  metaclass: string;
  package: string;
  abstract: boolean;
  attributes: UmlProperty[];
  operations: UmlOperation[];
}

export interface UmlModel {
  classes: UmlClass[];
  associations: UmlAssociation[];
  generalizations: { child: string; parent: UmlReference }[];
  dependencies: { client: string; supplier: string; element: UmlElement }[];
  constraints: { constrained: string[]; body: Text }[];
}

export const CLASSIFIERS = [
  'Class',
  'Interface',
  'Enumeration',
  'DataType',
  'PrimitiveType',
  'Primitive',
  'Actor',
  'UseCase',
  'AssociationClass',
];

export function emptyUml(): UmlModel {
  return { classes: [], associations: [], generalizations: [], dependencies: [], constraints: [] };
}

/** `andromda_persistence_table`, `@andromda.persistence.table` and their misspellings are all `persistencetable`. */
export function tagKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
    .replace(/^andromda/, '');
}

/** The one tag that says something without a value. */
const EMPTY_TAG = 'persistenceorderby';

export function addTag({ tags }: UmlElement, name: string, value: Text): void {
  const key = tagKey(name);
  if (!value.value.trim() && key !== EMPTY_TAG) return;
  tags.set(key, { name, values: [...(tags.get(key)?.values ?? []), { ...value, value: value.value.trim() }] });
}

/** Taking a tag or a stereotype removes it, so that what is left over can be reported. */
export function takeTags({ tags }: UmlElement, name: string): Text[] {
  const values = tags.get(tagKey(name))?.values ?? [];
  tags.delete(tagKey(name));
  return values;
}

export function takeTag(element: UmlElement, name: string): Text | undefined {
  return takeTags(element, name)[0];
}

export function takeStereotype({ stereotypes }: UmlElement, ...names: string[]): boolean {
  return names.filter((name) => stereotypes.delete(name)).length > 0;
}
