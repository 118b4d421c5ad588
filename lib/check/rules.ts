import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { plainText } from '../diagnostics/source.js';
import { findField } from '../languages/resolve-path.js';
import { DENY_ALL, PERMIT_ALL, restricts } from '../model/access.js';
import type { GrantDeclaration } from '../model/declarations.js';
import type { Entity, Field } from '../model/domain.js';
import { isRelation, ownsItems } from '../model/entities.js';
import { type AccessRule, AccessRules, type Derivation, type OwnRules } from '../model/rules.js';
import { RIGHTS } from '../model/vocabulary/security.js';
import { getOrAdd, groupBy } from '../support/collections.js';
import type { LinkContext } from './context.js';
import { linkQuery } from './views/queries.js';

interface Linked extends AccessRule {
  grant: GrantDeclaration;
}

/** The rules on the rows and fields of entities. `guardOperations` has reported the entities that do not exist. */
export function linkRules(grants: GrantDeclaration[], context: LinkContext): AccessRules {
  const declared = new Map<Entity, Linked[]>();
  for (const grant of grants) {
    const isOnRecords = grant.kind === 'entity' && !grant.operation && grant.effect !== 'run-as';
    const [entity] = isOnRecords ? context.entities.matches(grant.target.value) : [];
    if (entity) getOrAdd(declared, entity, () => []).push(...linkRule(grant, entity, context));
    if (!isOnRecords) refuseDetails(grant, context.diagnostics);
  }
  for (const rules of declared.values()) warnOfUnreadable(rules, context.diagnostics);

  const stored = context.entities.all.filter(({ mappedSuperclass }) => !mappedSuperclass);
  const withRules = (derive: (entity: Entity) => Derivation[]): AccessRules =>
    new AccessRules(
      new Map(
        stored
          .map((entity): [Entity, OwnRules] => [
            entity,
            { rules: ownRules(entity, declared), derivations: derive(entity) },
          ])
          .filter(([, { rules, derivations }]) => rules.length + derivations.length > 0),
      ),
    );
  const written = withRules(() => []);
  if (written.own.size === 0) return written;
  const rules = withRules((entity) => derivationsOf(entity, written));
  for (const entity of context.entities.all) if (rules.around(entity).some(areDetailed)) entity.hasDetailedRules = true;
  return rules;
}

function areDetailed({ rules, derivations }: OwnRules): boolean {
  return (
    derivations.length > 0 || rules.some(({ field, rows, rights }) => field ?? rows ?? rights.length < RIGHTS.length)
  );
}

function linkRule(grant: GrantDeclaration, entity: Entity, context: LinkContext): Linked[] {
  const { diagnostics } = context;
  const { effect, access = [], parameters = [] } = grant;
  // An empty condition is a fault. Without it, the rule would open every record.
  const where = grant.where && (grant.where.jpql ?? plainText('', grant.where.span));
  const field = grant.field && findField(entity, grant.field, diagnostics);
  const record = { name: '$record', entity };
  const { query } = linkQuery({ where, parameters }, { record, fromCaller: new Map() }, context);
  if (grant.field && !field) return [];
  if (grant.field && (field?.id ?? field?.version))
    diagnostics.report('invalid-grant', grant.field.span, 'no row can do without its key and its version');
  if (grant.field && access.includes('delete'))
    diagnostics.report(
      'invalid-grant',
      grant.field.span,
      'a field is not deleted',
      'allow "update" to let it be emptied',
    );

  const rule: Linked = {
    grant,
    field,
    roles: effect === 'allow' ? grant.roles.map(({ value }) => value) : [effect === 'deny-all' ? DENY_ALL : PERMIT_ALL],
    rights: access.length > 0 ? RIGHTS.filter((right) => access.includes(right)) : RIGHTS,
    rows: where && { query, written: where.value.trim().replace(/\s+/g, ' ') },
  };
  const details = field?.kind === 'value' && field.fileDetails ? Object.values(field.fileDetails) : [];
  return [rule, ...details.map((detail) => ({ ...rule, field: detail }))];
}

function refuseDetails(
  { field, access = [], where, parameters = [], target }: GrantDeclaration,
  diagnostics: Diagnostics,
): void {
  if (field ?? where ?? access.length + parameters.length > 0)
    diagnostics.report(
      'invalid-grant',
      (field ?? where ?? target).span,
      'only a rule on the records of an entity takes access, field or <where>',
    );
}

/** What a user cannot read they cannot change, though they can create a record that they will not see again. */
function warnOfUnreadable(rules: Linked[], diagnostics: Diagnostics): void {
  for (const { grant, field, rights } of rules) {
    const needy = rights.find((right) => right !== 'read' && (right !== 'create' || field));
    const readers = rules.filter((other) => other.field === field && other.rights.includes('read'));
    const blind = grant.roles.find(
      ({ value }) => !readers.some(({ roles }) => roles.includes(value) || !restricts(roles)),
    );
    if (needy && blind)
      diagnostics.report(
        'not-applied',
        blind.span,
        `${blind.value} may not read this, so "${needy}" holds only for users whom another role lets read it`,
        'add "read" to its access',
      );
  }
}

function ownRules(entity: Entity, declared: Map<Entity, Linked[]>): AccessRule[] {
  const byField = new Map<Field | undefined, Linked[]>();
  for (const source of withMappedParents(entity))
    for (const [field, rules] of groupBy(declared.get(source) ?? [], (rule) => rule.field))
      getOrAdd(byField, field, () => rules);
  return [...byField.values()]
    .flatMap(prevailing)
    .map(({ roles, rights, field, rows }) => ({ roles, rights, field, rows }));
}

function withMappedParents(entity: Entity): Entity[] {
  return [entity, ...(entity.parent?.mappedSuperclass ? withMappedParents(entity.parent) : [])];
}

/** Denying wins over permitting, and that over any list of roles. */
function prevailing(rules: Linked[]): Linked[] {
  const absolute = [DENY_ALL, PERMIT_ALL].flatMap((marker) => rules.filter(({ roles }) => roles.includes(marker)));
  return absolute.length > 0 ? absolute.slice(0, 1) : rules;
}

function derivationsOf(entity: Entity, rules: AccessRules): Derivation[] {
  return withMappedParents(entity)
    .flatMap(({ ownFields }) => ownFields)
    .filter((field) => rules.governing(entity, field).length === 0)
    .flatMap((field) => {
      const inputs = inputsOf(field, rules, new Set([field])).filter((input) =>
        rules.concern(input.entity, input.field),
      );
      const distinct = groupBy(inputs, (input) => `${input.entity.uniqueName}.${input.field?.name ?? ''}`);
      return [...distinct.values()].flatMap((same) => same.slice(0, 1)).map((input) => ({ field, input }));
    });
}

/** A record and its own items belong together, so a total over them does not ask for all records of their entity. */
function inputsOf(computed: Field, rules: AccessRules, seen: Set<Field>): Derivation['input'][] {
  const read = computed.kind === 'value' ? (computed.derivedFrom ?? []) : [];
  return read.flatMap(({ entity, field }) => {
    const isOpened = rules.governing(entity, field).length > 0 || seen.has(field);
    const ends = isRelation(field) ? [field, field.opposite] : [];
    const isOwned = ends.some((end) => end?.kind === 'toMany' && ownsItems(end));
    return [
      { entity, field },
      ...(isRelation(field) && !isOwned ? [{ entity: field.target }] : []),
      ...(isOpened ? [] : inputsOf(field, rules, new Set([...seen, field]))),
    ];
  });
}
