import type { Span, Text } from '../diagnostics/source.js';
import type { RoleRename } from './access.js';
import type { ProgramDeclaration } from './program-syntax.js';
import type { EntityTraits, FieldTraits, ViewTraits } from './traits.js';
import type { FieldType } from './types.js';

/** What the readers make of model files: every format in one shape, with names not yet resolved. */
export interface Declarations {
  settings: SettingDeclaration[];
  entities: EntityDeclaration[];
  embeddables: EmbeddableDeclaration[];
  selections: SelectionDeclaration[];
  grids: GridDeclaration[];
  forms: FormDeclaration[];
  actions: ActionDeclaration[];
  program: ProgramDeclaration[];
  services: ServiceDeclaration[];
  valueClasses: ValueClassDeclaration[];
  roles: Text[];
  roleRenames: RoleRename[];
  grants: GrantDeclaration[];
  properties: { name: UmlProperties; value: Text }[];
}

export function emptyDeclarations(): Declarations {
  return {
    settings: [],
    entities: [],
    embeddables: [],
    selections: [],
    grids: [],
    forms: [],
    actions: [],
    program: [],
    services: [],
    valueClasses: [],
    roles: [],
    roleRenames: [],
    grants: [],
    properties: [],
  };
}

export const SETTINGS = [
  'base-package',
  'angular-module-name',
  'angular-module-import',
  'default-screens',
  'migrations',
] as const;

/** AndroMDA's namespace properties. */
export const UML_PROPERTIES = [
  'pluralizeAssociationEndNames',
  'relationNameSeparator',
  'foreignKeySuffix',
  'compositionDefinesEagerLoading',
  'parameterRequiredCheck',
  'persistenceProviderExtensions',
  'allowDefaultIdentifiers',
  'defaultIdentifierPattern',
  'defaultIdentifierType',
  'defaultMultiplicity',
  'defaultStringLength',
  'enforceEntityGeneralization',
  'securityRealm',
] as const;
export type UmlProperties = (typeof UML_PROPERTIES)[number];

export interface SettingDeclaration {
  name: (typeof SETTINGS)[number];
  value: Text;
}

export interface EntityDeclaration {
  name: Text;
  package?: Text;
  table: string;
  traits: EntityTraits;
  extends?: Text;
  implements?: Text;
  fields: FieldDeclaration[];
  indexes: IndexDeclaration[];
  finders: FinderDeclaration[];
  operations: OperationDeclaration[];
  constants: ConstantDeclaration[];
  listeners: Text[];
  /** One of its fields was refused, so what it seems to lack is no further fault. */
  incomplete?: boolean;
}

export interface EmbeddableDeclaration {
  name: Text;
  package?: Text;
  documentation?: string;
  fields: FieldDeclaration[];
}

export interface FieldDeclaration {
  name: Text;
  type: FieldType;
  traits: FieldTraits;
  ref?: Text;
  /** What to do when `ref` names nothing. */
  refHint?: string;
  column?: string;
  default?: Text;
  generator?: GeneratorDeclaration;
  /** Java statements that compute the value. */
  body?: Text;
  mappedBy?: Text;
  /** Its format lets the two ends disagree; an inverse end that does is left out with a warning. */
  optionalInverse?: boolean;
  orderBy?: OrderDeclaration[];
  joinColumns?: JoinColumnDeclaration[];
  joinTable?: JoinTableDeclaration;
  foreignKey?: string;
}

export interface GeneratorDeclaration {
  strategy: 'auto' | 'sequence' | 'table';
  /** Of the sequence, or of the table of counters. */
  name?: string;
  /** The row in the table of counters. */
  counter?: string;
  initialValue?: number;
  allocationSize?: number;
}

export interface OrderDeclaration {
  field: Text;
  descending: boolean;
}

export interface JoinColumnDeclaration {
  span: Span;
  column?: string;
  referenced?: Text;
  insertable: boolean;
  updatable: boolean;
}

export interface JoinTableDeclaration {
  name?: Text;
  /** The format's default name, which gives way when a table has it already. */
  preferredName?: string;
  column?: string;
  inverseColumn?: string;
  inverseForeignKey?: string;
}

export interface IndexDeclaration {
  span: Span;
  name?: string;
  unique: boolean;
  /** Names of fields or of columns. */
  columns: OrderDeclaration[];
}

export interface TypedName {
  name: Text;
  /** A field type, an entity, a selection, or `list[…]` of one. Absent when the name is a field's. */
  type?: Text;
  /** It is no value of the query, but says which rows are wanted. */
  paging?: 'first' | 'most';
}

export interface FinderDeclaration {
  name: Text;
  parameters: TypedName[];
  where?: Text;
  /** What the query calls the record. */
  recordAlias: string;
  orderBy: OrderDeclaration[];
  all: boolean;
  /** The query may rely on another runtime: if it has faults, the finder is left out with a warning. */
  optional?: boolean;
  /** In place of leaving it out: the operation that the user writes in the entity's service. */
  byHand?: OperationDeclaration;
  /** Why the reader has no query for it. */
  untranslatable?: string;
}

export interface OperationDeclaration {
  name: Text;
  documentation?: string;
  static: boolean;
  returns?: Text;
  parameters: { name: Text; type: Text; nullable: boolean }[];
  throws: Text[];
  /** The events of its owner's life at which it is called. */
  callbacks: string[];
}

export interface ConstantDeclaration {
  name: Text;
  type: Text;
  value: Text;
}

export interface SelectionDeclaration {
  name: Text;
  package?: Text;
  documentation?: string;
  storedAs: 'string' | 'integer';
  options: { name: Text; value: Text; title: string; renamedFrom?: string }[];
}

export interface QueryDeclaration {
  from?: Text;
  where?: Text;
  orderBy?: Text;
  parameters: { name: Text; value: Text }[];
}

export interface PathDeclaration {
  ref: Text;
  from?: Text;
}

export interface ColumnDeclaration extends PathDeclaration {
  kind: 'column';
  title?: string;
  editable?: boolean;
  editableIf?: Text;
  requiredIf?: Text;
}

export interface CodeDeclaration {
  kind: 'code';
  code: Text;
}

export interface ButtonDeclaration {
  kind: 'button';
  title: string;
  action?: Text;
  disabledIf?: Text;
}

interface ViewDeclaration {
  name: Text;
  entity: Text;
  title?: string;
  roles: Text[];
  traits: ViewTraits;
}

export interface GridDeclaration extends ViewDeclaration {
  tabTitle?: Text;
  selectable?: boolean;
  editable?: boolean;
  editableIf?: Text;
  onOpen?: Text;
  onSelect?: Text;
  saveMethod?: Text;
  searchMethod?: Text;
  form?: Text;
  toolbar: (ButtonDeclaration | CodeDeclaration)[];
  highlights: { colorClass: string; condition: Text }[];
  cells: (ColumnDeclaration | CodeDeclaration)[];
  hiddenEdits: PathDeclaration[];
  filters: PathDeclaration[];
  filterParameters: { name: Text; type: Text }[];
  sorts: PathDeclaration[];
  query: QueryDeclaration;
}

export interface FormFieldDeclaration extends Omit<ColumnDeclaration, 'kind'> {
  colSpan?: number;
  /** For a collection that is edited as rows: the fields of each row. */
  fields: FormFieldDeclaration[];
}

export interface FormDeclaration extends ViewDeclaration {
  save?: Text;
  fields: FormFieldDeclaration[];
}

export interface ActionDeclaration {
  name: Text;
  grid: Text;
  roles: Text[];
  query: QueryDeclaration;
}

interface ClassDeclaration {
  name: Text;
  package?: Text;
  extends?: Text;
  documentation?: string;
  constants: ConstantDeclaration[];
}

export interface ServiceDeclaration extends ClassDeclaration {
  operations: OperationDeclaration[];
  /** Entities and other services. */
  uses: Text[];
}

export interface TypedMember {
  name: Text;
  type: Text;
  documentation?: string;
}

export interface ValueClassDeclaration extends ClassDeclaration {
  kind: 'value-object' | 'exception';
  members: TypedMember[];
}

export const GRANT_EFFECTS = ['allow', 'permit-all', 'deny-all', 'run-as'] as const;
export const GRANT_TARGETS = ['grid', 'form', 'action', 'entity', 'service', 'controller'] as const;

export interface GrantDeclaration {
  effect: (typeof GRANT_EFFECTS)[number];
  roles: Text[];
  kind: (typeof GRANT_TARGETS)[number];
  target: Text;
  operation?: Text;
}
