import { request } from '../api';
import type { Field, LiveDefinition, Values } from '../definitions';
import type { Live, LiveRow } from '../rows/live-row';
import { Calculator, type Formula } from './calculator';

type Computed = NonNullable<LiveDefinition['computed']>[number];

/** Keeps the computed values of one row, and its checks, in step with its edits. */
export default class LiveCalculations implements Live {
  constructor(
    private readonly row: LiveRow,
    private readonly definition: LiveDefinition,
  ) {
    // One that is closed to the user is not in the row.
    for (const computed of (definition.computed ?? []).filter(({ key }) => key in row.record))
      Object.defineProperty(row.line, computed.key, { get: () => this.shown(computed) });
  }

  brokenChecks(): string[] {
    const { row } = this;
    const isBroken = (holds: Formula): boolean => {
      const { result, isChanged, isIncomplete } = Calculator.run(holds, row, 'line');
      if (result !== false || isIncomplete || !(isChanged || row.wasSubmitted)) return false;
      // If the stored record seems to break it too, the user may not see all of its items.
      return row.isNew || Calculator.run(holds, row, 'record').result !== false;
    };
    const checks = row.isDeleted ? [] : (this.definition.checks ?? []);
    return checks.filter(({ holds }) => isBroken(holds)).map(({ message }) => message);
  }

  holds(name: string): boolean | undefined {
    const condition = this.definition.conditions?.find((each) => each.name === name);
    const outcome = condition && Calculator.run(condition.holds, this.row, 'line');
    return !outcome || outcome.isIncomplete ? undefined : outcome.result !== false;
  }

  async follow({ key, choices }: Field): Promise<void> {
    const { line, record, host } = this.row;
    const keys = this.definition.related?.find((each) => each.choices === choices)?.keys ?? [];
    const chosen = line[key];
    const fill = (valueOf: (key: string) => unknown): void => keys.forEach((each) => (line[each] = valueOf(each)));
    if (keys.length === 0 || chosen === record[key]) return fill((each) => record[each]);
    fill(() => (chosen == null ? null : undefined));
    if (chosen == null) return;
    const route = `${host.route}/related/${host.prefix}${choices}`;
    // Without them, what is computed from them stays empty until the save.
    const values = await request<Values>(route, { query: { key: JSON.stringify(chosen) } }).catch((): Values => ({}));
    if (line[key] === chosen) fill((each) => values[each]);
  }

  /** The server's value stands until an input changes. Where the browser cannot be sure of the new one, there is none. */
  private shown({ key, value, isInexact }: Computed): unknown {
    const { row } = this;
    const { result, isChanged, isIncomplete } = Calculator.run(value, row, 'line');
    if (row.isNew ? isIncomplete && !isChanged : !isChanged) return row.record[key];
    if (isIncomplete) return undefined;
    // It differs from the server's for the stored record if some items or related records are hidden from the user.
    const isSeenWhole =
      row.isNew || isInexact || String(Calculator.run(value, row, 'record').result) === String(row.record[key]);
    return isSeenWhole ? result : undefined;
  }
}
