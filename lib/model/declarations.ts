import type { Text } from '../diagnostics/source.js';
import type { RoleRename } from './access.js';
import type { TranslationFile } from './languages.js';
import type { Numbering } from './numbering.js';
import type { ProgramDeclaration } from './program-syntax.js';
import type { EntityTraits, FieldTraits, ViewTraits } from './traits.js';
import type { UmlPropertyName } from './uml-properties.js';
import type { SETTING } from './vocabulary/configurations.js';
import type { DASHBOARD } from './vocabulary/dashboards.js';
import { blank, type DeclarationOf } from './vocabulary/declared.js';
import type { EMBEDDABLE, ENTITY, FINDER, INDEX, OPTION, SELECTION } from './vocabulary/entities.js';
import type { FIELD, JOIN_COLUMN, JOIN_TABLE, KEY_SOURCE } from './vocabulary/fields.js';
import type { CONSTANT } from './vocabulary/members.js';
import type { QUERY } from './vocabulary/queries.js';
import type { GRANT, GRANT_TARGETS } from './vocabulary/security.js';
import type { PROPERTY, SERVICE, SERVICE_OPERATION, VALUE_CLASS } from './vocabulary/services.js';
import {
  type ACTION,
  type CALL,
  type COLUMN,
  type FORM,
  type FORM_FIELD,
  type GRID,
  VIEWS,
} from './vocabulary/views.js';
import type { TRANSITION } from './vocabulary/workflows.js';

export type { OrderDeclaration } from './vocabulary/table.js';

// A declaration has what the table of its element in IVIF XML has. Spelled out here is only what a reader settles from
// that, and what other formats add.

type Without<Table, Settled extends keyof DeclarationOf<Table>> = Omit<DeclarationOf<Table>, Settled>;

/** What the readers make of model files: every format in one shape, with names not yet resolved. */
export interface Declarations extends Without<typeof VIEWS, 'incomplete'> {
  grids: GridDeclaration[];
  forms: FormDeclaration[];
  settings: SettingDeclaration[];
  entities: EntityDeclaration[];
  embeddables: EmbeddableDeclaration[];
  selections: SelectionDeclaration[];
  program: ProgramDeclaration[];
  services: ServiceDeclaration[];
  valueClasses: ValueClassDeclaration[];
  roles: Text[];
  roleRenames: RoleRename[];
  /** What the running command renames. `owner` is empty unless it is a member. */
  renames: { kind: string; owner: string; from: string; to: string }[];
  translations: TranslationFile[];
  grants: GrantDeclaration[];
  properties: { name: UmlPropertyName; value: Text }[];
}

export function emptyDeclarations(): Declarations {
  return {
    ...blank(VIEWS),
    settings: [],
    entities: [],
    embeddables: [],
    selections: [],
    program: [],
    services: [],
    valueClasses: [],
    roles: [],
    roleRenames: [],
    renames: [],
    translations: [],
    grants: [],
    properties: [],
  };
}

export type SettingDeclaration = DeclarationOf<typeof SETTING>;

export interface EntityDeclaration extends Without<
  typeof ENTITY,
  'audited' | 'checks' | 'fields' | 'indexes' | 'finders' | 'operations'
> {
  table: string;
  checks?: DeclarationOf<typeof ENTITY>['checks'];
  traits: EntityTraits;
  fields: FieldDeclaration[];
  indexes: IndexDeclaration[];
  finders: FinderDeclaration[];
  operations: OperationDeclaration[];
}

export interface EmbeddableDeclaration extends Without<typeof EMBEDDABLE, 'fields'> {
  package?: Text;
  fields: FieldDeclaration[];
}

export interface FieldDeclaration extends Without<
  typeof FIELD,
  'generator' | 'keySource' | 'fromType' | 'trueValue' | 'falseValue'
> {
  traits: FieldTraits;
  /** What to do when `ref` names nothing. */
  refHint?: string;
  generator?: GeneratorDeclaration;
  /** The selection whose values a string or an integer takes. */
  optionsFrom?: Text;
  /** Java statements that compute the value. */
  body?: Text;
  /** A numbering that its format describes without a pattern. */
  sequence?: Numbering;
  /** Its format lets the two ends disagree; an inverse end that does is left out with a warning. */
  optionalInverse?: boolean;
  joinTable?: JoinTableDeclaration;
}

export interface GeneratorDeclaration extends Without<typeof KEY_SOURCE, 'element'> {
  strategy: 'auto' | 'sequence' | 'identity' | 'table';
  /** An identity that the first release drew from a sequence. */
  wasSequence?: boolean;
}

export type TransitionDeclaration = DeclarationOf<typeof TRANSITION>;

export type JoinColumnDeclaration = DeclarationOf<typeof JOIN_COLUMN>;

export interface JoinTableDeclaration extends DeclarationOf<typeof JOIN_TABLE> {
  /** The format's default name, which gives way when a table has it already. */
  preferredName?: string;
}

export interface IndexDeclaration extends Without<typeof INDEX, 'element'> {
  unique: boolean;
  /** A module that is not given may declare its fields. It is then left out, with a warning. */
  optional?: boolean;
}

export interface TypedName {
  name: Text;
  /** A field type, an entity, a selection, or `list[…]` of one. Absent when the name is a field's. */
  type?: Text;
  /** It is no value of the query, but says which rows are wanted. */
  paging?: 'first' | 'most';
}

export interface FinderDeclaration extends DeclarationOf<typeof FINDER> {
  parameters: TypedName[];
  /** What the query calls the record. */
  recordAlias: string;
  /** The query may rely on another runtime: if it has faults, the finder is left out with a warning. */
  optional?: boolean;
  /** In place of leaving it out: the operation that the user writes in the entity's service. */
  byHand?: OperationDeclaration;
  /** Why the reader has no query for it. */
  untranslatable?: string;
}

export interface OperationDeclaration extends DeclarationOf<typeof SERVICE_OPERATION> {
  /** The events of its owner's life at which it is called. */
  callbacks: string[];
}

export type ConstantDeclaration = DeclarationOf<typeof CONSTANT>;

export interface SelectionDeclaration extends DeclarationOf<typeof SELECTION> {
  package?: Text;
  storedAs: 'string' | 'integer';
  options: (DeclarationOf<typeof OPTION> & { value: Text; title: string })[];
}

export type QueryDeclaration = DeclarationOf<typeof QUERY>;
export type ColumnDeclaration = DeclarationOf<typeof COLUMN>;
export type PathDeclaration = Pick<ColumnDeclaration, 'ref' | 'from'>;
export type FormFieldDeclaration = DeclarationOf<typeof FORM_FIELD>;
export type FormItemDeclaration = FormDeclaration['items'][number];
export type DashboardDeclaration = DeclarationOf<typeof DASHBOARD>;
export type CallDeclaration = DeclarationOf<typeof CALL>;
export type ActionDeclaration = DeclarationOf<typeof ACTION>;

interface ViewDeclaration {
  traits: ViewTraits;
  /** It was written for another runtime: what has a fault is left out, and counted in one warning. */
  optional?: boolean;
}

export type GridDeclaration = DeclarationOf<typeof GRID> & ViewDeclaration;

export type FormDeclaration = DeclarationOf<typeof FORM> & ViewDeclaration;

export interface ServiceDeclaration extends DeclarationOf<typeof SERVICE> {
  operations: OperationDeclaration[];
}

export type TypedMember = DeclarationOf<typeof PROPERTY>;
export type ValueClassDeclaration = DeclarationOf<typeof VALUE_CLASS>;

type GrantTarget = (typeof GRANT_TARGETS)[number];

type GrantLists = 'access' | 'parameters';

export interface GrantDeclaration
  extends
    Without<typeof GRANT, GrantTarget | 'role' | GrantLists>,
    Partial<Pick<DeclarationOf<typeof GRANT>, GrantLists>> {
  roles: Text[];
  kind: GrantTarget;
  target: Text;
}
