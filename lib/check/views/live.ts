import { checksOf, isComputed, pathsBehind } from '../../model/calculations.js';
import type { Calculation, Field } from '../../model/domain.js';
import { isGenerated } from '../../model/entities.js';
import { isKnown, type Live, type LiveValue } from '../../model/live.js';
import { fieldsFromRecord, rowKey, writtenFields } from '../../model/paths.js';
import type { Form, FormCollection, Grid, Rows, Slot } from '../../model/views.js';
import { getOrAdd, unique } from '../../support/collections.js';

const UNKNOWN: LiveValue = { kind: 'unknown' };

/**
 * Settles what the browser works out while the user types. A computed field that the view has gets its inputs fetched.
 * A check or a condition does not, since that would tell of values which the view has no part in.
 */
export function planLive(view: Grid | Form, conditions: { name: string; condition: Calculation }[] = []): void {
  const main = new Planner(view, view.editable, view.kind === 'form' ? view.collections : []);
  const planners = [main, ...main.items.values()];
  for (const planner of planners) planner.planComputed();
  for (const planner of planners) planner.planChecks();
  for (const { name, condition } of conditions) main.planCondition(name, condition);
}

function startsWith(path: Field[], head: Field[] | undefined): boolean {
  return head !== undefined && head.every((field, index) => field === path[index]);
}

class Planner {
  readonly items = new Map<Field, Planner>();

  constructor(
    private readonly rows: Rows,
    private readonly isEditable: boolean,
    private readonly collections: FormCollection[],
    private readonly owner?: { planner: Planner; reference?: Field },
  ) {
    for (const { field, rows: items, editable } of collections)
      if (items) this.items.set(field, new Planner(items, editable, [], { planner: this, reference: field.mappedBy }));
  }

  private get live(): Live {
    return (this.rows.live ??= { computed: [], checks: [], conditions: [], related: new Map() });
  }

  planComputed(): void {
    for (const { key, path, inRow } of [...this.rows.slots]) {
      const [field] = fieldsFromRecord(path) ?? [];
      if (inRow && isComputed(field) && this.varies(field.computed))
        this.live.computed.push({ key, field, value: this.translate(field.computed, true) });
    }
  }

  planChecks(): void {
    for (const check of checksOf(this.rows.entity)) {
      const written = check.condition;
      const condition = this.varies(written) ? this.translate(written, false) : UNKNOWN;
      if (isKnown(condition)) this.live.checks.push({ check, condition });
    }
  }

  planCondition(name: string, written: Calculation): void {
    const condition = this.translate(written, false);
    if (isKnown(condition)) this.live.conditions.push({ name, condition });
  }

  private varies(calculation: Calculation): boolean {
    return pathsBehind(calculation).some((path) => this.isChangeable(path));
  }

  private isChangeable(path: Field[]): boolean {
    const [first, ...rest] = path;
    if (!first) return false;
    if (first === this.owner?.reference) return this.owner.planner.isChangeable(rest);
    if (first.kind === 'toMany')
      return (
        this.collections.some(({ field, editable }) => field === first && editable) ||
        this.items.get(first)?.isChangeable(rest) === true
      );
    if (first.id && this.isEditable && !isGenerated(first)) return true;
    return this.rows.slots.some((slot) => slot.editable && startsWith(path, writtenFields(slot.path)));
  }

  private translate(calculation: Calculation, fetches: boolean): LiveValue {
    switch (calculation.kind) {
      case 'constant':
        return calculation;
      case 'operation':
        return { ...calculation, operands: calculation.operands.map((operand) => this.translate(operand, fetches)) };
      case 'value': {
        const [first, ...rest] = calculation.fields;
        return rest.length > 0 && first === this.owner?.reference
          ? this.ofOwner({ kind: 'value', fields: rest }, fetches)
          : this.value(calculation.fields, fetches);
      }
      case 'aggregate':
        return this.aggregate(calculation, fetches);
    }
  }

  private ofOwner(calculation: Calculation, fetches: boolean): LiveValue {
    return { kind: 'owner', of: this.owner?.planner.translate(calculation, fetches) ?? UNKNOWN };
  }

  private aggregate(calculation: Extract<Calculation, { kind: 'aggregate' }>, fetches: boolean): LiveValue {
    const { name, over, each } = calculation;
    const [first, ...rest] = over;
    if (first === this.owner?.reference) return this.ofOwner({ ...calculation, over: rest }, fetches);
    if (!first || !this.collections.some(({ field }) => field === first)) return UNKNOWN;
    const item = each.kind === 'constant' ? each : rest.length === 0 && this.items.get(first)?.translate(each, fetches);
    return item && rest.length === 0
      ? { kind: 'items', name, collection: first.name, each: item }
      : { kind: 'unknown', collection: first.name };
  }

  private value(fields: Field[], fetches: boolean): LiveValue {
    const [first, field] = [fields[0], fields.at(-1)];
    const isIt = (path: Field[] | undefined): boolean => path?.length === fields.length && startsWith(fields, path);
    const candidates = this.rows.slots.filter(
      ({ inRow, path }) => inRow && (isIt(fieldsFromRecord(path)) || isIt(writtenFields(path))),
    );
    const present = candidates.find(({ editable }) => editable) ?? candidates[0];
    if (!present && isComputed(first) && this.varies(first.computed)) return this.translate(first.computed, fetches);
    const slot = present ?? (fetches ? this.fetch(fields) : undefined);
    if (!slot || !field) return UNKNOWN;
    if (first?.kind === 'toOne' && fields.length > 1 && !slot.editable) this.bringAlong(first, slot);
    return { kind: 'slot', key: slot.key, field };
  }

  private fetch(fields: Field[]): Slot | undefined {
    const path = { root: this.rows.query.record, fields };
    const key = rowKey(path);
    const taken = this.rows.slots.find((slot) => slot.key === key);
    if (taken && !startsWith(fields, fieldsFromRecord(taken.path))) return undefined;
    if (taken) return Object.assign(taken, { inRow: true });
    const uses = { labelled: false, filterable: false, sortable: false, editable: false };
    const slot = { key, path, title: key, inRow: true, isInput: true, ...uses };
    this.rows.slots.push(slot);
    return slot;
  }

  private bringAlong(relation: Field, { key }: Slot): void {
    const chooser = this.rows.slots.find(({ editable, path }) => editable && writtenFields(path)?.at(-1) === relation);
    const name = relation.id ? this.isEditable && relation.name : chooser?.key;
    if (name) this.live.related.set(name, unique([...getOrAdd(this.live.related, name, () => []), key]));
  }
}
