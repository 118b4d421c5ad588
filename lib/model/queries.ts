import type { DataType, Entity, Field, ValueType } from './domain.js';

/** A name for records in a query: `$record`, a join of `<from>`, or a variable of a subquery. */
export interface Alias {
  name: string;
  entity: Entity;
  join?: Join;
  inSubquery?: boolean;
}

export interface Join {
  left: boolean;
  /** Absent when an entity is joined by name. */
  path?: Path;
  on?: Fragment[];
}

export interface Path {
  root: Alias;
  fields: Field[];
}

/** A checked piece of JPQL: fixed syntax, and the parts that a cartridge names or binds. */
export type Fragment =
  | string
  | { kind: 'path'; path: Path }
  | { kind: 'entity'; entity: Entity }
  | { kind: 'parameter'; name: string }
  | { kind: 'constant'; type: ValueType; value: string }
  | { kind: 'user' }
  | { kind: 'now' };

export interface Query {
  record: Alias;
  joins: Alias[];
  where?: Fragment[];
  /** The parts of the condition that `and` joins. */
  conjuncts?: Fragment[][];
  orderBy: { value: Fragment[]; direction: string }[];
  parameters: QueryParameter[];
  /** Fields that the condition fixes with `=`: a row that is added under the query starts with these values. */
  presets: Preset[];
}

export interface Preset {
  path: Path;
  value: Extract<Fragment, { kind: 'parameter' | 'constant' | 'user' }>;
}

export interface QueryParameter {
  name: string;
  type: DataType;
  source: ParameterSource;
}

export type ParameterSource =
  { kind: 'caller' } | { kind: 'static'; values: string[] } | { kind: 'java'; code: JavaPart[] };

/** Java code, with its `$inject(…)` calls and its selections picked out. */
export type JavaPart = string | { kind: 'class'; name: string } | InjectedBean;

export interface InjectedBean {
  kind: 'bean';
  className: string;
  /** The method that is called on it, and whether that call is the whole value. */
  call?: { method: string; argumentCount: number; isValue: boolean };
}
