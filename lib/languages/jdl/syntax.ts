import type { Text } from '../../diagnostics/source.js';

export const RELATIONSHIP_KINDS = ['OneToOne', 'OneToMany', 'ManyToOne', 'ManyToMany'] as const;
export type RelationshipKind = (typeof RELATIONSHIP_KINDS)[number];

/** An annotation, a validation, or a setting of an application. */
export interface Setting {
  name: Text;
  /** Without its quotes or slashes. A list has none. */
  value?: Text;
}

export interface Declaration {
  name: Text;
  comment?: string;
  annotations: Setting[];
}

export interface JdlField extends Declaration {
  type: Text;
  validations: Setting[];
}

export interface JdlEntity extends Declaration {
  table?: Text;
  fields: JdlField[];
}

export interface JdlEnum extends Declaration {
  values: (Declaration & Setting)[];
}

/** `Post{blog(title) required}` has the name `Post`, and the field `blog`, which is shown by `title`. */
export interface Side extends Declaration {
  field?: Text;
  shownBy?: Text;
  required: boolean;
}

export interface Relationship {
  kind: RelationshipKind;
  from: Side;
  to: Side;
  options: Text[];
}

/** The entities that a statement is about. `*` and `all` stand for every one. */
export interface EntityList {
  listed: Text[];
  excepted: Text[];
}

/** A statement such as `paginate Post with pagination`. `use` names several options at once. */
export interface Option extends EntityList {
  names: Text[];
}

export interface Application {
  config: Setting[];
  entities: EntityList[];
  options: Option[];
}

export interface JdlFile {
  applications: Application[];
  constants: Setting[];
  entities: JdlEntity[];
  enums: JdlEnum[];
  relationships: Relationship[];
  options: Option[];
  hasDeployment: boolean;
}
