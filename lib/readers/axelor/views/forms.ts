import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import { plainText, type Span, type Text } from '../../../diagnostics/source.js';
import type {
  EntityDeclaration,
  FieldDeclaration,
  FormFieldDeclaration,
  FormItemDeclaration,
} from '../../../model/declarations.js';
import { groupBy, isDefined } from '../../../support/collections.js';
import { freeName, humanize } from '../../../support/names.js';
import type { XmlElement } from '../../xml/parse.js';
import type { EntityIndex } from '../entity-index.js';
import { mustBeEntered } from '../fields.js';
import { Conditions } from './conditions.js';
import { childrenOf, isSet, leaveOut, leaveOutBehaviour, numberOf, textOf, valueOf } from './elements.js';
import { columnsOf, isLeftOut } from './grids.js';
import type { ViewFiles } from './view-files.js';

const COLUMNS = 12;
/** Axelor's panels have two columns unless they say otherwise. */
const ITEM_SPAN = 6;
/** Narrower than this, an input of ours is of no use. */
const LEAST_SPAN = 3;

export interface FormSources {
  files: ViewFiles;
  entities: EntityIndex;
  diagnostics: Diagnostics;
  /** The grid that Axelor shows of an entity where none is named. */
  gridOf(entity: EntityDeclaration): XmlElement | undefined;
}

interface Group {
  title: string;
  span: Span;
  colSpan?: number;
}

/** What the panels around a field say of it. */
interface Surroundings {
  tab?: Group;
  section?: Group;
  /** The panel that it is in, whose fields stay together. */
  panel?: XmlElement;
  /** The share of the section's width. */
  width: number;
  itemSpan: number;
  isReadOnly: boolean;
  locks: Text[];
  isSometimesHidden: boolean;
  included: XmlElement[];
}

interface Placed extends Pick<Surroundings, 'tab' | 'section' | 'panel'> {
  field: FormFieldDeclaration;
}

/** Axelor's panels nest to any depth. Here one with a title is a section, and one in `<panel-tabs>` a tab. */
export class FormReader {
  private readonly placed = new Map<string, Placed>();
  private readonly tabTitles = new Set<string>();
  private readonly fields: Map<string, FieldDeclaration>;
  private readonly conditions: Conditions;

  constructor(
    private readonly entity: EntityDeclaration,
    private readonly sources: FormSources,
  ) {
    this.fields = sources.entities.fieldsOf(entity);
    this.conditions = new Conditions(this.fields, sources.diagnostics);
  }

  read(form: XmlElement, isEditable: boolean): FormItemDeclaration[] {
    const start = { width: 1, itemSpan: COLUMNS, isReadOnly: false, locks: [], isSometimesHidden: false };
    const around = this.within(form, { ...start, included: [form] });
    for (const child of form.children) this.visit(child, around);
    if (isEditable && this.placed.size > 0) {
      const listed = [...this.placed.values()].map(({ field }) => field);
      for (const field of missingInputs(listed, this.fields)) this.placed.set(field.ref.value, { field });
    }
    return itemsOf([...this.placed.values()]);
  }

  private visit(element: XmlElement, around: Surroundings, isTab = false): void {
    const { diagnostics, files } = this.sources;
    if (isSet(element, 'hidden') && !textOf(element, 'showIf') && !textOf(element, 'hideIf')) return;
    const placed = isTab && element.name !== 'panel-include' ? { ...around, tab: this.tabOf(element) } : around;
    switch (element.name) {
      case 'field':
      case 'panel-related':
        return this.place(element, this.within(element, placed));
      case 'panel':
      case 'group':
      case 'page':
        return this.visitPanel(element, this.within(element, placed), isTab);
      case 'panel-stack':
      case 'panel-tabs':
      case 'notebook': {
        const inside = this.within(element, around);
        const hasTabs = element.name !== 'panel-stack' && !around.tab;
        for (const child of element.children)
          this.visit(child, hasTabs ? { ...inside, section: undefined } : inside, hasTabs);
        return;
      }
      case 'panel-include':
      case 'include': {
        const view = files.forms.get(valueOf(element, 'view') ?? '');
        if (!view || around.included.includes(view)) return leaveOut(element, diagnostics);
        for (const child of view.children)
          this.visit(child, { ...around, included: [...around.included, view] }, isTab);
        return;
      }
      default:
        return leaveOut(element, diagnostics);
    }
  }

  private within(element: XmlElement, around: Surroundings): Surroundings {
    leaveOutBehaviour(element, this.sources.diagnostics);
    return {
      ...around,
      isReadOnly: valueOf(element, 'readonly') ? isSet(element, 'readonly') : around.isReadOnly,
      locks: [...around.locks, textOf(element, 'readonlyIf')].filter(isDefined),
      isSometimesHidden: around.isSometimesHidden || ['if', 'showIf', 'hideIf'].some((name) => textOf(element, name)),
    };
  }

  private tabOf(element: XmlElement): Group {
    const name = valueOf(element, 'field') ?? valueOf(element, 'name') ?? 'more';
    const wanted = valueOf(element, 'title') ?? this.fields.get(name)?.traits.title ?? humanize(name);
    const title = freeName(wanted, (each) => this.tabTitles.has(each));
    this.tabTitles.add(title);
    return { title, span: element.nameSpan };
  }

  private visitPanel(panel: XmlElement, around: Surroundings, isTab: boolean): void {
    const title = isTab || valueOf(panel, 'showTitle') === 'false' ? undefined : valueOf(panel, 'title');
    const span = isTab ? COLUMNS : spanOf(panel, around);
    const section = title === undefined ? around.section : { title, span: panel.nameSpan, colSpan: Math.max(span, 4) };
    const inside = {
      ...around,
      section,
      panel: title === undefined ? (around.panel ?? panel) : panel,
      width: title === undefined ? span / COLUMNS : 1,
      itemSpan: numberOf(panel, 'itemSpan') ?? (isSet(panel, 'stacked') ? COLUMNS : ITEM_SPAN),
    };
    for (const child of panel.children) this.visit(child, inside);
  }

  private place(element: XmlElement, around: Surroundings): void {
    const ref = textOf(element, element.name === 'field' ? 'name' : 'field');
    if (!ref) return;
    const declared = this.fields.get(ref.value);
    const [editor] = childrenOf(element, 'editor');
    // The editor of a plain value is made of other fields of the record, as that of a full name is.
    if (editor && !declared?.type.includes('-to-'))
      return this.visitPanel(editor, { ...around, itemSpan: numberOf(element, 'colSpan') ?? around.itemSpan }, false);

    if (isLeftOut(ref, this.fields, this.sources.diagnostics)) return;
    const field: FormFieldDeclaration = {
      ref,
      title: valueOf(element, 'title'),
      editable: around.isReadOnly ? false : undefined,
      ...(declared?.type.endsWith('-many')
        ? { fields: this.rowsOf(editor ?? element, element, declared, around) }
        : { fields: [], colSpan: Math.max(LEAST_SPAN, spanOf(element, around)), ...this.rulesOf(element, around) }),
    };
    for (const child of childrenOf(element, 'viewer', 'hilite', 'tooltip', 'button'))
      leaveOut(child, this.sources.diagnostics);
    // Axelor shows one field in several ways, by turns. The first in which it can be edited serves for all.
    const earlier = this.placed.get(ref.value)?.field;
    if (earlier && (earlier.editable !== false || around.isReadOnly)) return;
    this.placed.delete(ref.value);
    this.placed.set(ref.value, { field, tab: around.tab, section: around.section, panel: around.panel });
  }

  private rulesOf(element: XmlElement, around: Surroundings): Pick<FormFieldDeclaration, 'editableIf' | 'requiredIf'> {
    if (around.isReadOnly || valueOf(element, 'name')?.includes('.')) return {};
    const required = isSet(element, 'required') ? textOf(element, 'required') : textOf(element, 'requiredIf');
    // Axelor does not ask for a field while it hides it, and here it is never hidden.
    if (required && around.isSometimesHidden)
      this.sources.diagnostics.leaveOut('condition', required.span, 'the field is required only while it is shown');
    return {
      editableIf: this.conditions.editableUnless(around.locks),
      requiredIf: around.isSometimesHidden ? undefined : this.conditions.of(required),
    };
  }

  /** The records of a many-to-many belong to no form, so they are only linked. */
  private rowsOf(
    holder: XmlElement,
    element: XmlElement,
    { type, ref, mappedBy }: FieldDeclaration,
    { locks, isReadOnly }: Surroundings,
  ): FormFieldDeclaration[] {
    const { entities, files, diagnostics } = this.sources;
    for (const { span } of locks) diagnostics.leaveOut('condition', span, 'a list cannot be locked');
    const target = entities.find(ref?.value, this.entity);
    if (type !== 'one-to-many' || !target) return [];
    const fields = entities.fieldsOf(target);
    const grid =
      [holder, ...childrenOf(element, 'grid')].find((each) => childrenOf(each, 'field', 'panel').length > 0) ??
      files.grids.get(valueOf(element, 'grid-view') ?? '') ??
      this.sources.gridOf(target);
    const columns = (grid ? columnsOf(grid, fields, !isReadOnly, diagnostics) : [])
      .filter((column) => column.ref.value !== mappedBy?.value)
      .map((column) => ({ ...column, fields: [] }));
    return columns.length === 0 || isReadOnly ? columns : [...columns, ...missingInputs(columns, fields, mappedBy)];
  }
}

function spanOf(element: XmlElement, { itemSpan, width }: Surroundings): number {
  return Math.round(Math.min(COLUMNS, numberOf(element, 'colSpan') ?? itemSpan) * width);
}

/**
 * Axelor's actions fill in some of the required fields. Without them the user must, so this makes those that are listed
 * editable, and gives the others.
 */
function missingInputs(
  listed: FormFieldDeclaration[],
  fields: Map<string, FieldDeclaration>,
  owner?: Text,
): FormFieldDeclaration[] {
  return [...fields.values()]
    .filter((field) => mustBeEntered(field) && field.name.value !== owner?.value)
    .flatMap(({ name }) => {
      const shown = listed.find(({ ref }) => ref.value === name.value);
      const whileNew = plainText('$record.id == null', name.span);
      if (!shown) return [{ ref: name, fields: [] }];
      if (shown.editable === false) Object.assign(shown, { editable: undefined, editableIf: whileNew });
      else if (shown.editableIf)
        shown.editableIf = plainText(`${whileNew.value} || (${shown.editableIf.value})`, shown.editableIf.span);
      return [];
    });
}

function itemsOf(placed: Placed[]): FormItemDeclaration[] {
  const sectionsOf = (members: Placed[]): Exclude<FormItemDeclaration, { kind: 'tab' }>[] => {
    const fields = members.map(({ field }) => field);
    const section = members[0]?.section;
    return section ? [{ kind: 'section', ...section, items: fields }] : fields;
  };
  const byPanel = (members: Placed[]): Placed[][] => [
    ...groupBy(members, (each) => each.section ?? each.panel ?? each).values(),
  ];
  return [...groupBy(placed, (each) => each.tab ?? each.section ?? each.panel ?? each).values()].flatMap(
    (members): FormItemDeclaration[] => {
      const tab = members[0]?.tab;
      return tab ? [{ kind: 'tab', ...tab, items: byPanel(members).flatMap(sectionsOf) }] : sectionsOf(members);
    },
  );
}
