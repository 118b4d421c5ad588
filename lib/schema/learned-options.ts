// A database that catches up knows the options of a selection by the names, and the values, of its own branch.
import { ORIGINS } from '../model/schema.js';
import { isRecoded } from './conversions.js';
import { isSameThing } from './heritage.js';
import type { KnownColumn } from './known.js';
import type { SchemaState } from './state.js';
import type { HistoryEntry } from './steps.js';
import { sameColumn } from './stored.js';

const hasOptions = ({ values, origin, retired }: KnownColumn): boolean =>
  values !== undefined && origin !== ORIGINS.type && !retired;

/** Gives each option the name that it has in `result`. The value that the database stores for it stays. */
export function adoptOptionNames(state: SchemaState, result: SchemaState): void {
  const finals = result.tables.flatMap(({ columns }) => columns.filter(hasOptions));
  for (const column of state.tables.flatMap(({ columns }) => columns.filter(hasOptions))) {
    const final = finals.find((other) => isSameThing(other, column));
    const successors = (column.values ?? []).map(({ name }) => {
      const own = column.meanings?.find((each) => each.name === name);
      const same = own && final?.meanings?.find((each) => isSameThing(each, own));
      return final?.values?.find((each) => each.name === same?.name);
    });
    column.values = column.values?.map((option, index) => {
      const successor = successors[index];
      if (successor) return { ...successor, value: option.value };
      // What has gone must not be taken for the option that has since been given its name.
      const isClaimed = successors.some((other) => other?.name === option.name);
      return isClaimed ? { name: `${option.name} (former)`, value: option.value } : option;
    });
  }
}

/**
 * A migration that only adds an option has no SQL, so no database can tell that it has run it. These are the options that
 * it added, and that `result` stores under another value.
 */
export function strandedOptions({ steps }: HistoryEntry, result: SchemaState): string[] {
  const changes = steps.filter((step) => step.kind === 'alterColumn');
  const leavesNoTrace =
    steps.every(({ kind }) => kind === 'alterColumn' || kind === 'describeTable') &&
    changes.every(
      ({ from, to }) => !isRecoded(from, to) && sameColumn({ ...from, origin: to.origin, values: to.values }, to),
    );
  return (leavesNoTrace ? changes : []).flatMap(({ table, from, to }) => {
    const final = result.table(table)?.columns.find(({ name }) => name === to.name);
    return (to.values ?? []).flatMap(({ name, value }) => {
      const now = final?.values?.find((option) => option.name === name);
      const isAdded = !from.values?.some((option) => option.value === value);
      return isAdded && now && now.value !== value ? `${table}.${to.name} from ${value} to ${now.value} (${name})` : [];
    });
  });
}
