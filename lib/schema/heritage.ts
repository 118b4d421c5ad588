// A migration may move an entity, a field or a relation to a new table or column, which then inherits the old one's marks.
import type { SqlName } from '../model/domain.js';
import { ORIGINS, type StoredValue } from '../model/schema.js';
import { unique } from '../support/collections.js';
import type { KnownColumn, KnownTable, Meaning } from './known.js';
import { CARRIER, type StepOf } from './steps.js';
import { isJoinTable } from './stored.js';

type RowStep = StepOf<'insertRows' | 'updateRows' | 'deleteRows'>;

export function isSameThing(a: { heritage: string[] }, b: { heritage: string[] }): boolean {
  return a.heritage.some((mark) => b.heritage.includes(mark));
}

/** A relation has the heritage of the column with its field's value. This is that of the same relation, read from its other end. */
export function reversed(heritage: string[]): string[] {
  return heritage.map((mark) => (mark.startsWith('~') ? mark.slice(1) : `~${mark}`));
}

export function isItemColumn({ origin }: KnownColumn): boolean {
  return origin.startsWith(ORIGINS.item);
}

export function discriminatorOf({ columns }: KnownTable): KnownColumn | undefined {
  return columns.find(({ origin, retired }) => origin === ORIGINS.type && !retired);
}

/** The value that marks the rows of a shared table's root. One branch may have renamed the root while another gave it a subclass. */
export function rootValueOf(table: KnownTable): StoredValue | undefined {
  const values = discriminatorOf(table)?.values ?? [];
  return values.find(({ name }) => name === table.origin) ?? values.find(({ name }) => table.past.includes(name));
}

/** The options or subclasses of a column whose values have just changed. Those that are new get a heritage from `mark`. */
export function meaningsOf(
  { values = [], meanings = [] }: KnownColumn,
  mark: string,
  renamed: StoredValue[] = [],
): Meaning[] {
  return values.map(({ name }) => {
    const formerName = renamed.find((value) => value.name === name)?.formerName;
    const [former, own] = [formerName, name].map((wanted) => meanings.find((each) => each.name === wanted));
    if (former) return { ...former, name, past: [...former.past, former.name] };
    return own ?? { name, heritage: [`${mark} ${name}`], past: [] };
  });
}

/** The records of one entity, while a carrier has them. */
interface Cargo {
  source: KnownTable;
  from: KnownTable | Meaning;
  heritage: string[];
  /** What has the heritage now. */
  holder: KnownTable | Meaning;
  hasLeft?: boolean;
}

/** Passes the heritage of entities, fields and relations through the carriers that move their data. */
export class Transit {
  private readonly cargoes = new Map<KnownTable, Cargo>();

  follow(step: RowStep, table: KnownTable, source: KnownTable | undefined): void {
    if (!source || (table.origin !== CARRIER && source.origin !== CARRIER)) return;
    const cargo = this.cargoes.get(source);
    if (step.kind === 'deleteRows') {
      if (cargo?.source === table) cargo.hasLeft = true;
      return;
    }
    const heritageOf = (name: SqlName): string[] => source.columns.find((each) => each.name === name)?.heritage ?? [];
    for (const column of step.columns) if ('from' in column) inherit(table, column.name, heritageOf(column.from));
    if (isJoinTable(table)) for (const { name, from } of step.key) inherit(table, name, heritageOf(from));
    else if (cargo) arrive(cargo, table, step.columns.find((column) => 'value' in column)?.value);
    else if (step.kind === 'insertRows') this.load(step, table, source);
  }

  private load({ key, where }: StepOf<'insertRows'>, carrier: KnownTable, source: KnownTable): void {
    const references = source.columns.filter((column) =>
      isJoinTable(source)
        ? isItemColumn(column)
        : !source.primaryKey.includes(column.name) && key.some(({ from }) => from === column.name),
    );
    const otherEnd = reversed(references.flatMap(({ heritage }) => heritage));
    if (references.length > 0)
      for (const { name, from } of key)
        inherit(carrier, name, references.find((column) => column.name === from)?.heritage ?? otherEnd);
    else {
      const from = entityIn(source, where?.value);
      this.cargoes.set(carrier, { source, from, heritage: from.heritage, holder: from });
    }
  }
}

function inherit(table: KnownTable, name: SqlName, heritage: string[]): void {
  table.columns = table.columns.map((column) =>
    column.name === name ? { ...column, heritage: unique([...column.heritage, ...heritage]) } : column,
  );
}

/** A carrier is unloaded from the root's table downwards, so the last that it reaches is the entity's own. */
function arrive(cargo: Cargo, table: KnownTable, value: string | undefined): void {
  const { source, from, heritage, holder, hasLeft } = cargo;
  const isStillThere = !hasLeft && !source.retired && (from === source || discriminatorOf(source) !== undefined);
  if (isStillThere && value === undefined) return;
  holder.heritage = holder.heritage.filter((mark) => !heritage.includes(mark));
  cargo.holder = entityIn(table, value);
  cargo.holder.heritage = [...cargo.holder.heritage, ...heritage];
}

function entityIn(table: KnownTable, value: string | undefined): KnownTable | Meaning {
  const subclass = discriminatorOf(table)?.meanings?.find(({ name }) => name === value);
  return subclass && value !== rootValueOf(table)?.name ? subclass : table;
}
