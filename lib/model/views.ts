import type { Access } from './access.js';
import type { Declared, Entity, ToManyField, ValueType } from './domain.js';
import type { Expression, Interpolation, TemplateNode } from './expressions.js';
import type { Translated } from './languages.js';
import type { Live } from './live.js';
import type { Path, Query } from './queries.js';
import type { ViewTraits } from './traits.js';
import type { Workflow } from './workflows.js';

/** One value that a view reads, filters, sorts or writes. Nothing else of the entity can be reached through it. */
export interface Slot extends Translated<'title'> {
  /** Its name in a row: `profile.name` is `profile_name`. */
  key: string;
  path: Path;
  title: string;
  inRow: boolean;
  /** Only a computed field needs it, so a user who may not read it still has the view. */
  isInput?: boolean;
  /** A relation that is shown comes with the display name of its target. */
  labelled: boolean;
  filterable: boolean;
  sortable: boolean;
  /** A grid adds it up over all the rows of a search. */
  hasTotal?: boolean;
  editable: boolean;
  editableIf?: Condition;
  requiredIf?: Condition;
  /** Of a field with transitions. */
  workflow?: Workflow;
}

export interface Condition {
  expression: Expression;
  /** As much of it as depends on the row alone, for the server to enforce. */
  onServer?: Expression;
}

/** What grids, forms and the rows of a form's collection share. */
export interface Rows {
  entity: Entity;
  query: Query;
  slots: Slot[];
  live?: Live;
}

export interface JavaMethod {
  className: string;
  method: string;
}

interface View extends Declared, ViewTraits, Rows, Translated<'title' | 'menu'> {
  title: string;
  roles: Access;
  /** The rules of the entities that it reads, which must all hold too. */
  guards: Access[];
  /** Whether those who may open it differ in what they can see and do there. */
  dependsOnRights?: boolean;
  editable: boolean;
  saveMethod?: JavaMethod;
  toolbar: (Button | Code)[];
  /** Every expression of the view, those inside templates too. */
  expressions: Expression[];
}

export interface Grid extends View {
  kind: 'grid';
  tabTitle?: Interpolation;
  selectable: boolean;
  /** Any number of its rows can be selected. */
  selectsMany: boolean;
  editableIf?: Condition;
  onOpen?: Expression;
  onSelect?: Expression;
  searchMethod?: JavaMethod;
  form?: Form;
  /** For the rows of a subclass: the forms that come before `form`, the nearest first. */
  subclassForms: Map<Entity, Form[]>;
  highlights: { colorClass: string; condition: Expression }[];
  cells: (Column | Code)[];
  /** Slots that filter without being shown. */
  extraFilters: Slot[];
  filterParameters: ({ name: string; type: ValueType } & Translated<'title'>)[];
  /** The actions that open this grid. */
  actions: Action[];
}

export interface Column extends Translated<'title'> {
  kind: 'column';
  slot: Slot;
  title: string;
}

export interface Code {
  kind: 'code';
  title?: Expression;
  nodes: TemplateNode[];
}

export interface Button extends Translated<'title'> {
  kind: 'button';
  /** Empty for all who may open the view. */
  roles: Access;
  title: string;
  action?: Expression;
  disabledIf?: Expression;
}

export interface Form extends View {
  kind: 'form';
  /** Who may create a record, where that is not everyone who may open the form. */
  creators?: Access;
  fields: (Column & { colSpan?: number; section?: number })[];
  /** The fields with transitions, which stand above the others with a button for each move. */
  states: Column[];
  collections: FormCollection[];
  /** Fields and collections name theirs by its index. A form without titled sections or tabs has none. */
  sections: FormSection[];
  afterSave?: Expression;
}

export interface FormSection extends Translated<'title' | 'tab'> {
  title?: string;
  colSpan?: number;
  /** The title of the tab that it is on. */
  tab?: string;
}

export interface FormCollection extends Translated<'title'> {
  section?: number;
  field: ToManyField;
  title: string;
  editable: boolean;
  /** Present when the form edits the records themselves; otherwise it only links and unlinks them. */
  rows?: Rows & { columns: Column[] };
}

export interface Action extends Declared {
  grid: string;
  roles: string[];
  query: Query;
}
