import type { Field } from '../../model/domain.js';
import { hasCompositeKey } from '../../model/entities.js';
import type { Alias, Fragment, Path, Query } from '../../model/queries.js';
import { getOrAdd } from '../../support/collections.js';
import { javaMember } from '../../support/java-names.js';

export type BoundValue = Extract<Fragment, { kind: 'constant' | 'now' }>;

/**
 * Writes the JPQL of one query. Aliases are renamed, since people choose reserved words for them, and every relation
 * that a path crosses becomes a left join, so that a record whose relation is null is not lost.
 */
export class JpqlWriter {
  readonly values: { name: string; value: BoundValue }[] = [];
  private readonly joinClauses: string[] = [];
  private readonly aliases: Map<Alias, string>;
  private readonly implicitJoins = new Map<string, string>();
  private aliasCount = 0;

  /** An action's JPQL is appended to its grid's, so it has a `prefix` for its names, and sees the grid's aliases. */
  constructor(
    query: Query,
    private readonly prefix = '',
    grid?: JpqlWriter,
  ) {
    this.aliases = new Map([...(grid?.aliases ?? []), [query.record, 'r']]);
    for (const alias of query.joins) this.addJoin(alias);
  }

  /** Complete only once all else is written. */
  get joins(): string {
    return this.joinClauses.join(' ');
  }

  parameterName(name: string): string {
    return `${this.prefix}p_${name.replace(/\W/g, (character) => `_${character.charCodeAt(0)}`)}`;
  }

  bind(value: BoundValue): string {
    const name = `${this.prefix}c${this.values.length + 1}`;
    this.values.push({ name, value });
    return name;
  }

  write(fragments: Fragment[], joining = true): string {
    return fragments
      .map((fragment) => {
        if (typeof fragment === 'string') return fragment;
        if (fragment.kind === 'path') return this.path(fragment.path, joining);
        if (fragment.kind === 'entity') return fragment.entity.uniqueName;
        return `:${fragment.kind === 'parameter' ? this.parameterName(fragment.name) : this.bind(fragment)}`;
      })
      .join('');
  }

  orderBy({ orderBy }: Query): string {
    return orderBy.map(({ value, direction }) => `${this.write(value)} ${direction}`.trim()).join(', ');
  }

  path({ root, fields }: Path, joining = true): string {
    return fields.reduce((holder, field, index) => {
      const step = `${holder}.${javaMember(field.name)}`;
      const next = fields[index + 1];
      const joins = joining && !root.inSubquery && next && field.kind !== 'embedded' && !holdsKey(field, next);
      return joins ? this.leftJoin(step) : step;
    }, this.aliasOf(root));
  }

  /** The alias of the record that a path ending in a relation leads to. */
  joined(path: Path): string {
    return this.leftJoin(this.path(path));
  }

  aliasOf(alias: Alias): string {
    return getOrAdd(this.aliases, alias, () => this.newAlias());
  }

  private addJoin(alias: Alias): void {
    const { left, path, on } = alias.join ?? { left: false };
    const target = path ? this.path(path) : alias.entity.uniqueName;
    const name = this.aliasOf(alias);
    if (path && !on && path.fields.at(-1)?.kind === 'toOne') this.implicitJoins.set(target, name);
    this.joinClauses.push(`${left ? 'left ' : ''}join ${target} ${name}${on ? ` on ${this.write(on, false)}` : ''}`);
  }

  private leftJoin(target: string): string {
    return getOrAdd(this.implicitJoins, target, () => {
      const name = this.newAlias();
      this.joinClauses.push(`left join ${target} ${name}`);
      return name;
    });
  }

  private newAlias(): string {
    return `${this.prefix}j${++this.aliasCount}`;
  }
}

/** The key of a related record is in the relation's own column, and needs no join. */
function holdsKey(relation: Field, next: Field): boolean {
  return (
    relation.kind === 'toOne' &&
    !hasCompositeKey(relation.target) &&
    relation.joinColumns[0]?.referenced.field === next &&
    next.id === true
  );
}
