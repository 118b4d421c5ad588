import { nameKey } from '../model/sql-names.js';
import { groupBy } from '../support/collections.js';

/** A table, a column, an entity or an option. */
export interface Named {
  name: string;
  origin: string;
  formerOrigins?: string[];
  retired?: boolean;
  moved?: boolean;
  swapped?: boolean;
  knownAs?: string;
  aliases?: string[];
  born?: number;
  past?: string[];
}

export function labelOf({ origin, knownAs }: Pick<Named, 'origin' | 'knownAs'>): string {
  return knownAs ?? origin;
}

/** Whether a rename from this origin has been carried out on it, or on the database that it is catching up with. */
export function hasBeen(item: Pick<Named, 'origin' | 'knownAs' | 'past'>, former: string): boolean {
  return item.past?.includes(former) === true || (item.origin === former && labelOf(item) !== former);
}

/** Those whose former names lead round to their own, as when two swap names. */
export function inCircles<T extends Named>(wanted: T[]): Set<T> {
  const renamed = new Map(wanted.filter((item) => item.formerOrigins?.length).map((item) => [item.origin, item]));
  const previous = (item: T): T | undefined =>
    item.formerOrigins?.map((origin) => renamed.get(origin)).find((other) => other && other !== item);
  return new Set(
    [...renamed.values()].filter((start) => {
      let item = previous(start);
      for (let left = renamed.size; item && item !== start && left > 0; left--) item = previous(item);
      return item === start;
    }),
  );
}

/** Pairs wanted things with the existing ones that they continue, in passes from the surest to the least sure. */
export class Matcher<From extends Named, To extends Named> {
  readonly pairs = new Map<To, From>();
  private readonly taken = new Set<From>();
  private readonly existing: From[];

  constructor(
    existing: From[],
    private readonly wanted: To[],
    private readonly fits: (from: From, to: To) => boolean = () => true,
  ) {
    // What is in use goes first, and then the newest of what was retired.
    const usable = existing.filter(({ moved }) => !moved);
    this.existing = [...usable.filter(({ retired }) => !retired), ...usable.filter(({ retired }) => retired).reverse()];
  }

  /** Under a stated former name, or the same origin. */
  byOrigin(): this {
    this.pass(
      ({ knownAs, retired }) => (knownAs === undefined || retired ? [] : [knownAs]),
      ({ origin }) => [origin],
    );
    if (this.wanted.some(({ formerOrigins }) => formerOrigins?.length)) this.byFormerOrigin();
    // Subclasses that share a table may each have a field of one name.
    this.pass(
      (item) => (item.retired ? [] : [`${labelOf(item)} ${item.name}`]),
      ({ origin, name }) => [`${origin} ${name}`],
    );
    this.pass(
      (item) => [labelOf(item)],
      ({ origin }) => [origin],
    );
    return this.pass(
      ({ aliases = [] }) => aliases,
      ({ origin, formerOrigins = [] }) => [origin, ...formerOrigins],
    );
  }

  private byFormerOrigin(): void {
    const inUse = (): Map<string, From> =>
      new Map(this.left.filter(({ retired }) => !retired).map((item) => [labelOf(item), item]));
    const [circles, before] = [inCircles(this.wanted), inUse()];
    this.pass(
      (item) => [labelOf(item)],
      (item) => (circles.has(item) && !before.get(item.origin)?.swapped ? (item.formerOrigins ?? []) : []),
    );
    // A rename that has been done stays in the model, and must not claim a newer thing with the old name. One whose new
    // name is still in use waits until that has been renamed in its turn, unless it is meant to replace it.
    const origins = new Set(this.wanted.map(({ origin }) => origin));
    for (let matched = -1; matched < this.pairs.size;) {
      matched = this.pairs.size;
      const present = inUse();
      const replaces = (former: string, { born = Infinity, past = [] }: From): boolean =>
        !origins.has(former) && !past.includes(former) && (present.get(former)?.born ?? -1) >= born;
      this.pass(
        (item) => [labelOf(item)],
        ({ origin, formerOrigins = [] }) => {
          const holder = present.get(origin);
          return holder ? formerOrigins.filter((former) => replaces(former, holder)) : formerOrigins;
        },
      );
    }
  }

  byName(): this {
    return this.pass(
      ({ name }) => [nameKey(name)],
      ({ name }) => [nameKey(name)],
    );
  }

  /** A field that has moved into an embedded value or out of one, where its name leaves no doubt. */
  byPartName(): this {
    const partName = (origin: string): string => origin.replace(/.*\./, '');
    const isPart = (origin: string): boolean => origin.includes('.');
    const open = groupBy(this.open, ({ origin }) => partName(origin));
    const left = this.left.filter(({ retired }) => !retired);
    for (const [name, [from, ...others]] of groupBy(left, (item) => partName(labelOf(item)))) {
      const [to, ...rivals] = open.get(name) ?? [];
      const isClear = from && to && others.length + rivals.length === 0;
      if (isClear && isPart(labelOf(from)) !== isPart(to.origin) && this.fits(from, to)) this.pair(to, from);
    }
    return this;
  }

  pair(to: To, from: From): void {
    this.pairs.set(to, from);
    this.taken.add(from);
  }

  /** The existing things that nothing continues yet. */
  get left(): From[] {
    return this.existing.filter((item) => !this.taken.has(item));
  }

  get open(): To[] {
    return this.wanted.filter((item) => !this.pairs.has(item));
  }

  private pass(keysOf: (item: From) => string[], wantedKeys: (item: To) => string[]): this {
    const asking = this.open.map((item) => ({ item, keys: wantedKeys(item) })).filter(({ keys }) => keys.length > 0);
    if (asking.length === 0) return this;
    const keyed = this.left.flatMap((item) => keysOf(item).map((key) => ({ key, item })));
    const candidates = groupBy(keyed, ({ key }) => key);
    for (const { item, keys } of asking) {
      const found = keys
        .flatMap((key) => candidates.get(key) ?? [])
        .find((candidate) => !this.taken.has(candidate.item) && this.fits(candidate.item, item));
      if (found) this.pair(item, found.item);
    }
    return this;
  }
}
