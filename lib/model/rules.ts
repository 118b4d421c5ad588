import { unique } from '../support/collections.js';
import { type Access, DENY_ALL, restricts } from './access.js';
import type { Entity, Field } from './domain.js';
import { family, lineage } from './entities.js';
import type { Query } from './queries.js';
import { RIGHTS } from './vocabulary/security.js';

export type Right = (typeof RIGHTS)[number];

/** Gives some roles some rights on the records of an entity, or on one field of them. */
export interface AccessRule {
  roles: Access;
  rights: readonly Right[];
  field?: Field;
  /** For the rows that it is limited to, with the condition as the model writes it. */
  rows?: { query: Query; written: string };
}

/** A computed field is closed to whoever cannot read its input in every record: a field, or else whole records. */
export interface Derivation {
  field: Field;
  input: { entity: Entity; field?: Field };
}

export interface OwnRules {
  rules: AccessRule[];
  derivations: Derivation[];
}

/** The rules on rows and fields. An entity's own include those of the mapped superclasses directly above it. */
export class AccessRules {
  constructor(readonly own: ReadonlyMap<Entity, OwnRules>) {}

  /** On a field, or without one on whole records: the entity's own rules, or the nearest that it inherits. */
  governing(entity: Entity, field?: Field): AccessRule[] {
    const lists = lineage(entity).map((each) => this.own.get(each)?.rules.filter((rule) => rule.field === field) ?? []);
    return lists.find((list) => list.length > 0) ?? [];
  }

  /** Who has one of these rights on any record. Undefined where no rule keeps anyone out. */
  holders(entity: Entity, rights: Right[]): Access | undefined {
    const rules = this.governing(entity);
    if (!rules.some(({ roles }) => restricts(roles))) return undefined;
    const roles = rules
      .filter((rule) => rule.rights.some((right) => rights.includes(right)))
      .flatMap((rule) => rule.roles);
    return roles.length > 0 ? unique(roles) : [DENY_ALL];
  }

  /** Whether a rule could keep anyone from a record that is known to be of this entity, or from its field. */
  concern(entity: Entity, field?: Field): boolean {
    return this.around(entity).some(
      ({ rules, derivations }) =>
        rules.some((rule) => rule.field === field && restricts(rule.roles)) ||
        derivations.some((derivation) => derivation.field === field),
    );
  }

  /** Those of its ancestors, its own, and those of its subclasses. */
  around(entity: Entity): OwnRules[] {
    if (this.own.size === 0) return [];
    return [...lineage(entity).slice(1), ...family(entity)].flatMap((each) => this.own.get(each) ?? []);
  }
}
