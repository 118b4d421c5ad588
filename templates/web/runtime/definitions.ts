import type { CodeSource, PageSource } from './framework';
import type { Translations } from './language/model-texts';
import type { Messages } from './language/texts';

/** What the generator says about an application. Lists that are empty and flags that are false are left out. */
export interface Application {
  title: string;
  pages?: Page[];
  actions?: Action[];
  /** The first is the one that the model is written in. */
  languages?: LanguageDefinition[];
}

export interface LanguageDefinition {
  tag: string;
  /** Fetches the runtime's texts in it. English needs none. */
  load?(): Promise<{ default: Messages }>;
}

export interface Page extends PageSource {
  name: string;
  /** Only pages with a title are in the menu. */
  title?: string;
  titleIn?: Translations;
  group?: string;
  groupIn?: Translations;
  roles?: string[];
  /** Further lists of roles, each of which must hold too. */
  guards?: string[][];
  /** The menu lists a form only for those who may create a record. */
  creators?: string[];
  /** Of a grid: the form that its New button leads to, which then needs no entry in the menu. */
  leadsTo?: string;
  /** The server must be asked what the user can see and do in it. */
  dependsOnRights?: boolean;
  /** The list of pages shows how many rows it has. */
  isCounted?: boolean;
  /** It is the dashboard that the application starts on. */
  isHome?: boolean;
}

export interface Action {
  name: string;
  /** It opens a grid, or else it calls an operation. */
  grid?: string;
  call?: CallDefinition;
  roles?: string[];
}

/** An action that calls an operation of the server. */
export interface CallDefinition {
  route: string;
  title: string;
  confirm?: string;
  /** The operation's own, which must hold beside the action's. */
  roles?: string[];
  parameters?: ParameterDefinition[];
  /** The result is a file. */
  downloads?: boolean;
  /** The result is a record. Its forms are listed by its `$type`. */
  opens?: { keys: string[]; forms: Record<string, string[] | undefined> };
  /** Any other result, as `result` or as members such as `result.total`. */
  shows?: PartDefinition[];
}

export interface ParameterDefinition {
  name: string;
  /** What is sent of a row that is passed. */
  record?: { keys: string[]; version?: string; compared?: string[] };
  isList?: boolean;
  /** It is sent even when all its members are empty. */
  isNeededObject?: boolean;
  /** What the dialog asks when the button does not give it. */
  fields?: PartDefinition[];
}

/** A parameter, or a member of one under a key such as `address.city`. */
export interface PartDefinition extends Field {
  options?: Option[];
  isList?: boolean;
}

export type Values = Record<string, unknown>;

/** What the expressions of the model see. Where there is no row, its values are all undefined. */
export interface RowContext {
  line: Values;
  record: Values;
  isDirty: boolean;
  viewIsDirty: boolean;
  /** The selected rows of a grid, as they are stored. */
  selection: Values[];
  open(action: string, parameters: Values): void;
  can(action: string): boolean;
}

export type RowFunction = (row: RowContext) => unknown;

export interface Option {
  name: string;
  id: string | number;
  title: string;
}

export interface Selection {
  options: Option[];
  titlesByValue: Record<string, string>;
}

export type FieldType =
  | 'string'
  | 'text'
  | 'character'
  | 'boolean'
  | 'integer'
  | 'long'
  | 'decimal'
  | 'float'
  | 'double'
  | 'date'
  | 'time'
  | 'datetime'
  | 'uuid'
  | 'binary'
  | 'enum'
  | 'relation';

export interface Field {
  key: string;
  title: string;
  type: FieldType;
  selection?: Selection;
  help?: string;
  scale?: number;
  /** Of a number, its value; of a text, its length; of a file, its size. */
  min?: number;
  max?: number;
  isKey?: boolean;
  /** It is a number such as `WO-2031-0007`, which is never broken across lines. */
  numbered?: boolean;
  computed?: boolean;
  multiline?: boolean;
  password?: boolean;
  filterable?: boolean;
  /** Its filter takes one value, not a range or a part. */
  exact?: boolean;
  sortable?: boolean;
  hasTotal?: boolean;
  editable?: 'always' | 'new' | 'stored';
  required?: boolean;
  /** The name under which the server lists the records to choose from. */
  choices?: string;
  editableIf?: RowFunction;
  requiredIf?: RowFunction;
  workflow?: { initial: Option['id']; transitions?: Transition[] };
  /** In a form: it stands above the other fields, with a button for each move. */
  isState?: boolean;
  /** In a form: how many of its twelve columns the field takes. */
  span?: number;
  /** In a form: the index of its section, if not the first. */
  section?: number;
}

export interface Transition {
  title: string;
  confirm?: string;
  from: Option['id'][];
  to: Option['id'];
  roles?: string[];
  /** The name under which a row is asked whether it holds. */
  condition?: string;
}

/** A row has the size of a file, and the name and type that it came with. A save sends its `data`, in base64. */
export interface FileValue {
  size: number;
  name?: string;
  type?: string;
  data?: string;
}

export interface CodeCell extends CodeSource {
  title?: RowFunction;
}

export interface Command {
  run?: RowFunction;
  /** The command is hidden from a user who may not use these. */
  actions?: string[];
  /** And from one who has none of these. */
  roles?: string[];
}

export interface Button extends Command {
  title: string;
  needsRow?: boolean;
  needsSelection?: boolean;
  disabledIf?: RowFunction;
}

export interface RowsDefinition {
  keys: string[];
  version?: string;
  /** Parts of the key that are not shown, and that a new row must be given. */
  newKeys?: Field[];
  hiddenEdits?: string[];
  adds?: boolean;
  /** The user may not delete. */
  keepsRows?: boolean;
  live?: LiveDefinition;
}

/** It is given the `Calculator`, which only a project that calculates has. */
type Formula = (calculator: object) => unknown;

/** What is worked out for a row while it is edited. */
export interface LiveDefinition {
  computed?: { key: string; value: Formula; isInexact?: boolean }[];
  checks?: { message: string; holds: Formula }[];
  conditions?: { name: string; holds: Formula }[];
  /** The values that come with the record which is chosen for a relation. */
  related?: { choices: string; keys: string[] }[];
}

interface ViewDefinition extends RowsDefinition {
  name: string;
  title: string;
  editable?: boolean;
  toolbar?: (Button | CodeCell)[];
}

export interface GridDefinition extends ViewDefinition {
  kind: 'grid';
  tabTitle?: RowFunction;
  editableIf?: RowFunction;
  /** The part of the grid's condition that reads the row. `editableIf` is the rest. */
  rowEditableIf?: RowFunction;
  /** Actions that supply what a new row would otherwise lack. */
  addsUnder?: string[];
  selectable?: boolean;
  selectsMany?: boolean;
  form?: string;
  /** By a row's `$type`: the forms that suit it better than `form`, the best first. */
  subclassForms?: Record<string, string[]>;
  formAdds?: boolean;
  onOpen?: Command;
  onSelect?: RowFunction;
  highlights?: { colorClass: string; applies: RowFunction }[];
  columns: (Field | CodeCell)[];
  filters?: Field[];
  parameters?: Field[];
}

export interface FormDefinition extends ViewDefinition {
  kind: 'form';
  /** The user may not change a stored record. */
  keepsValues?: boolean;
  afterSave?: RowFunction;
  fields?: Field[];
  collections?: CollectionDefinition[];
  sections?: SectionDefinition[];
  /** What draws the record's history. It is given the `form` and the `row`. */
  history?: CodeSource;
}

export interface SectionDefinition {
  title?: string;
  span?: number;
  /** The title of the tab that it is on. */
  tab?: string;
}

export interface CollectionDefinition {
  section?: number;
  key: string;
  title: string;
  editable?: boolean;
  /** Whether the user's rights keep them from changing it, in a new record and in a stored one. */
  fixedWhenNew?: boolean;
  fixedWhenStored?: boolean;
  /** Absent when the form only links and unlinks records. */
  rows?: RowsDefinition & { columns?: Field[] };
}
