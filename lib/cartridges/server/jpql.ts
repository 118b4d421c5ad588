import { isComputed } from '../../model/calculations.js';
import type { Field } from '../../model/domain.js';
import { hasCompositeKey, keyLeaves } from '../../model/entities.js';
import type { Alias, Fragment, Path, Query } from '../../model/queries.js';
import { AccessRules } from '../../model/rules.js';
import { getOrAdd, unique } from '../../support/collections.js';
import { javaMember } from '../../support/java-names.js';
import { computedJpql, relatedComputedJpql } from '../calculations/jpql.js';
import { readTests } from './read-tests.js';

export type BoundValue = Extract<Fragment, { kind: 'constant' | 'now' | 'user' }>;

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

  /**
   * With `rules`, the JPQL tells nothing that they keep from the user. An action's JPQL is appended to its grid's, so it
   * has a `prefix` for its names, and sees the grid's aliases.
   */
  constructor(
    private readonly query: Query,
    private readonly rules = new AccessRules(new Map()),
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
        if (fragment.kind === 'path') return this.guardedPath(fragment.path, joining);
        if (fragment.kind === 'entity') return fragment.entity.uniqueName;
        return `:${fragment.kind === 'parameter' ? this.parameterName(fragment.name) : this.bind(fragment)}`;
      })
      .join('');
  }

  orderBy({ orderBy }: Query): string {
    return orderBy.map(({ value, direction }) => `${this.sortKey(value)} ${direction}`.trim()).join(', ');
  }

  path({ root, fields }: Path, joining = true): string {
    return fields.reduce((holder, field, index) => {
      if (isComputed(field)) return (index > 0 || root.join?.left ? relatedComputedJpql : computedJpql)(field, holder);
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

  /** The condition under which the user may read what these fragments do, subqueries aside. Empty if there is none. */
  readTest(fragments: Fragment[]): string {
    const paths = fragments.flatMap((each) => (typeof each === 'object' && each.kind === 'path' ? [each.path] : []));
    return this.testOf(paths.filter(({ root }) => !root.inSubquery));
  }

  private testOf(paths: Path[]): string {
    const nameOf = (record: Path): string =>
      record.fields.length === 0 || record.root.inSubquery ? this.path(record) : this.joined(record);
    return unique(paths.flatMap((path) => readTests(this.rules, path, nameOf))).join(' and ');
  }

  /** A subquery may compare its values with what the user gives, so it sees only those that the user may. */
  private guardedPath(path: Path, joining: boolean): string {
    const isProbed = this.query.parameters.some(({ source }) => source.kind === 'caller');
    const test = isProbed && path.root.inSubquery && path.fields.at(-1)?.kind === 'value' && this.testOf([path]);
    return test ? `case when ${test} then ${this.path(path)} end` : this.path(path, joining);
  }

  /** What the user cannot read sorts as nothing. */
  private sortKey(value: Fragment[]): string {
    const test = this.readTest(value);
    if (!test) return this.write(value);
    const [only] = value;
    const path = value.length === 1 && typeof only === 'object' && only.kind === 'path' ? only.path : undefined;
    const last = path?.fields.at(-1);
    const [key] = last?.kind === 'toOne' ? keyLeaves(last.target) : [];
    const written = path && key ? this.path({ ...path, fields: [...path.fields, ...key] }) : this.write(value);
    return `case when ${test} then ${written} end`;
  }

  private addJoin(alias: Alias): void {
    const { left, path, on } = alias.join ?? { left: false };
    const target = path ? this.path(path) : alias.entity.uniqueName;
    const name = this.aliasOf(alias);
    if (path && !on && path.fields.at(-1)?.kind === 'toOne') this.implicitJoins.set(target, name);
    // A join that repeats the record would tell how many rows there are that the user cannot read.
    const test = path?.fields.at(-1)?.kind === 'toOne' ? '' : this.testOf([{ root: alias, fields: [] }]);
    const own = on && this.write(on, false);
    const condition = own && test ? `(${own}) and ${test}` : (own ?? test);
    this.joinClauses.push(`${left ? 'left ' : ''}join ${target} ${name}${condition ? ` on ${condition}` : ''}`);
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
