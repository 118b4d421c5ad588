import { type Diagnostic, unfolded } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import type {
  ColumnDeclaration,
  FormDeclaration,
  FormItemDeclaration,
  GridDeclaration,
} from '../../model/declarations.js';
import type { Entity } from '../../model/domain.js';
import type { LinkContext } from '../context.js';
import { defaultColumns } from './default-screens.js';
import { linkForm } from './forms.js';
import { linkGrid, linkGridHead } from './grids.js';

type Value = Omit<ColumnDeclaration, 'kind'>;

/**
 * Takes what has a fault out of a view that was written for another runtime, until the rest has none. False if the
 * whole view has to go, as it does when its condition cannot be applied.
 */
export function salvage(view: GridDeclaration | FormDeclaration, entity: Entity, context: LinkContext): boolean {
  for (;;) {
    const trial = context.trial();
    if ('cells' in view) {
      if (view.cells.length === 0) view.cells = defaultColumns(entity).map((cell) => ({ ...cell, editable: false }));
      linkGrid(linkGridHead(view, entity, trial), new Map(), trial);
    } else linkForm(view, entity, new Map(), trial);
    const faults = unfolded(trial.diagnostics.list());
    if (faults.length === 0) return true;

    const mended = faults.filter((fault) => new Mending(fault, context).mend(view));
    if (mended.length > 0) continue;
    for (const fault of faults) new Mending(fault, context).count('cells' in view ? 'grid' : 'form');
    return false;
  }
}

/** The removal of the least part of a view that has one fault. */
class Mending {
  private hasMended = false;

  constructor(
    private readonly fault: Diagnostic,
    private readonly context: LinkContext,
  ) {}

  mend(view: GridDeclaration | FormDeclaration): boolean {
    if (!('cells' in view)) view.items = this.remaining(view.items);
    else {
      view.cells = view.cells.filter((cell) => cell.kind === 'code' || this.keeps(cell));
      view.highlights = view.highlights.filter(({ condition }) => !this.takes(condition, 'condition'));
      if (this.takes(view.query.orderBy, 'order')) view.query.orderBy = undefined;
    }
    return this.hasMended;
  }

  count(kind: string): void {
    const { code, span, message } = this.fault;
    this.context.diagnostics.leaveOut(
      kind,
      span,
      message,
      code === 'unknown-reference' ? 'dangling-reference' : undefined,
    );
  }

  private remaining<Item extends FormItemDeclaration>(items: Item[]): Item[] {
    return items.filter((item) => {
      if (!('items' in item)) {
        item.fields = this.remaining(item.fields);
        return this.keeps(item);
      }
      return Object.assign(item, { items: this.remaining<FormItemDeclaration>(item.items) }).items.length > 0;
    });
  }

  private keeps(value: Value): boolean {
    if (this.fault.code === 'read-only-column' && this.isIn(value.ref)) {
      this.hasMended ||= value.editable !== false;
      Object.assign(value, { editable: false, editableIf: undefined, requiredIf: undefined });
      return true;
    }
    for (const rule of ['editableIf', 'requiredIf'] as const)
      if (this.takes(value[rule], 'condition')) value[rule] = undefined;
    return !this.takes(value.ref, 'field');
  }

  private takes(text: Text | undefined, kind: string): boolean {
    if (!this.isIn(text)) return false;
    this.count(kind);
    return (this.hasMended = true);
  }

  private isIn(text: Text | undefined): boolean {
    const { file, start } = this.fault.span;
    return text?.span.file === file && text.span.start <= start && start <= text.span.end;
  }
}
