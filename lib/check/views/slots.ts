import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { type Span, splitText, type Text } from '../../diagnostics/source.js';
import { checkExpression } from '../../languages/expressions/check-expression.js';
import type { ActionSignature, ExpressionScope } from '../../languages/expressions/scope.js';
import { serverPart } from '../../languages/expressions/server-subset.js';
import { resolveFields } from '../../languages/resolve-path.js';
import { isComputed } from '../../model/calculations.js';
import type { PathDeclaration } from '../../model/declarations.js';
import type { Field } from '../../model/domain.js';
import { keyLeaves, versionOf, whyReadOnly } from '../../model/entities.js';
import { type Expression, partsOf } from '../../model/expressions.js';
import { fieldsFromRecord, lastField, namesOf, rowKey, writtenFields } from '../../model/paths.js';
import type { Path, Query } from '../../model/queries.js';
import type { Condition, Slot } from '../../model/views.js';
import { humanize } from '../../support/names.js';
import type { LinkContext } from '../context.js';

/** Gathers what one view reads, filters, sorts and writes. */
export class SlotTable {
  readonly scope: ExpressionScope;
  private readonly slots = new Map<string, Slot>();
  private readonly assignments: { key: string; at: Text }[] = [];
  private readonly diagnostics: Diagnostics;

  constructor(
    private readonly query: Query,
    span: Span,
    actions: Map<string, ActionSignature>,
    private readonly context: LinkContext,
  ) {
    const { record, joins } = query;
    this.diagnostics = context.diagnostics;
    this.scope = {
      ui: context.settings.ui,
      names: context.names(),
      diagnostics: context.diagnostics,
      record,
      joins,
      actions,
      locals: [],
      checked: [],
      read: (path, at) => this.read(path, at),
      fieldAt: (key) => {
        const slot = this.slots.get(key);
        return slot && lastField(slot.path);
      },
      write: (key, at) => this.assignments.push({ key, at }),
    };
    const version = versionOf(record.entity);
    for (const fields of [...keyLeaves(record.entity), ...(version ? [[version]] : [])])
      this.fetch({ root: record, fields }, span);
  }

  resolve({ ref, from }: PathDeclaration): Path | undefined {
    const { record, joins } = this.query;
    const root = !from || from.value === '$record' ? record : joins.find(({ name }) => name === from.value);
    if (from && !root)
      this.diagnostics.unknown(
        '<from> has no alias',
        from,
        joins.map(({ name }) => name),
      );
    if (!/^[^.]+(\.[^.]+)*$/.test(ref.value)) {
      this.diagnostics.report('invalid-path', ref.span, `"${ref.value}" is not a path`);
      return undefined;
    }
    const fields = root && resolveFields(root.entity, splitText(ref, /[^.]+/g), this.diagnostics);
    return root && fields && { root, fields };
  }

  /** The slot of a value that is sent to the browser. A password has a slot, but never a value. */
  fetch(path: Path, span: Span): Slot | undefined {
    const slot = this.slotOf(path, span);
    if (slot) slot.inRow = !lastField(path).password;
    return slot;
  }

  /** The slot of a value that is shown, and filtered and sorted where the database can. */
  show(path: Path, span: Span, searchable: boolean): Slot | undefined {
    const slot = this.fetch(path, span);
    if (!slot) return undefined;
    slot.labelled = lastField(path).kind === 'toOne';
    if (searchable && isSearchable(lastField(path))) slot.filterable = slot.sortable = true;
    return slot;
  }

  searchBy(declaration: PathDeclaration, use: 'filterable' | 'sortable'): Slot | undefined {
    const path = this.resolve(declaration);
    const slot = path && this.slotOf(path, declaration.ref.span);
    if (slot && !isSearchable(lastField(slot.path)))
      this.diagnostics.report(
        'invalid-path',
        declaration.ref.span,
        `the database cannot search or sort by "${declaration.ref.value}"`,
      );
    if (slot) slot[use] = true;
    return slot;
  }

  /** Makes the slot editable, or warns why it cannot be. */
  edit(slot: Slot, span: Span): void {
    const reason = whyNotWritable(slot.path);
    if (reason)
      this.diagnostics.report(
        'read-only-column',
        span,
        `"${namesOf(slot.path).join('.')}" cannot be edited: ${reason}`,
      );
    else slot.editable = true;
  }

  condition(text: Text | undefined, operator: '&&' | '||'): Condition | undefined {
    const expression = text && checkExpression(text, 'value', this.scope);
    if (!text || !expression) return undefined;
    this.keepComputedAsStored(expression, text);
    const { enforced, beyondServer } = serverPart(expression, operator);
    if (beyondServer) {
      this.diagnostics.report(
        'browser-only-rule',
        text.span,
        `only the browser enforces "${text.value.trim()}"`,
        'the manual lists the operators and methods that the server evaluates',
      );
    }
    return { expression, onServer: enforced };
  }

  finish(): Slot[] {
    for (const { key, at } of this.assignments.filter((assignment) => !this.slots.get(assignment.key)?.editable)) {
      this.diagnostics.report(
        'read-only-column',
        at.span,
        `"${key}" is set here but never saved`,
        'make it an editable column or a <column-hidden-edit>',
      );
    }
    return [...this.slots.values()];
  }

  /** The server tests a condition before it applies the edits, and the browser must come to the same answer. */
  private keepComputedAsStored(condition: Expression, text: Text): void {
    for (const part of partsOf(condition)) {
      const slot = part.kind === 'row' && part.row === 'line' ? this.slots.get(part.key ?? '') : undefined;
      if (part.kind !== 'row' || !slot || !isComputed(lastField(slot.path))) continue;
      part.row = 'record';
      const message = `this sees the computed "${slot.key}" as it was before the edits`;
      this.diagnostics.report('not-applied', text.span, message, 'write $record for that, or else use a <check>');
    }
  }

  private read(path: Path, at: Text): string | undefined {
    if (!lastField(path).password) return this.fetch(path, at.span)?.key;
    this.diagnostics.report('invalid-path', at.span, `"${at.value}" is a password, which never leaves the server`);
    return undefined;
  }

  private slotOf(path: Path, span: Span): Slot | undefined {
    const field = lastField(path);
    if (field.kind === 'toMany' || field.kind === 'embedded') {
      const hint =
        field.kind === 'toMany'
          ? 'a form can show it'
          : `name one of its fields, as in ${field.name}.${field.target.fields[0]?.name ?? ''}`;
      this.diagnostics.report('invalid-path', span, `"${field.name}" is not a single value`, hint);
      return undefined;
    }
    if (field.listOf ?? field.anyValue) {
      const what = field.listOf ? 'a list of values' : 'a value of any type';
      this.diagnostics.report('invalid-path', span, `"${field.name}" is ${what}, which only a page can show`);
      return undefined;
    }
    const key = rowKey(path);
    const slot = this.slots.get(key) ?? {
      key,
      path,
      title: titleOf(path),
      inRow: false,
      labelled: false,
      filterable: false,
      sortable: false,
      editable: false,
      workflow: this.context.workflows.get(field),
    };
    this.slots.set(key, slot);
    if (isSameValue(slot.path, path)) return slot;
    this.diagnostics.report(
      'duplicate-name',
      span,
      `two different values would both be "${key}" in a row`,
      'rename the alias or the field',
    );
    return undefined;
  }
}

export function whyNotWritable(path: Path): string | undefined {
  const fields = writtenFields(path);
  const last = fields?.at(-1);
  if (!fields || !last) return 'it lies behind a join that is not a plain relation';
  if (fields.length > 1 && last.id) return 'it is part of the key of another record';
  return (
    whyReadOnly(last) ?? (fields.find((field) => field.kind === 'embedded' && field.readonly) && 'it is read-only')
  );
}

function isSearchable(field: Field): boolean {
  return !field.transient && !field.password && !field.encrypted && field.type !== 'binary';
}

function isSameValue(a: Path, b: Path): boolean {
  const [first, second] = a.root === b.root ? [a.fields, b.fields] : [fieldsFromRecord(a), fieldsFromRecord(b)];
  return (
    first !== undefined && first.length === second?.length && first.every((field, index) => field === second[index])
  );
}

/** The field's own title, or else the path in words: `customer.name` is "Customer name". */
function titleOf(path: Path): string {
  return lastField(path).title ?? humanize(namesOf(path).slice(-2).join(' '));
}
