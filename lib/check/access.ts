import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { didYouMean } from '../diagnostics/diagnostics.js';
import type { Text } from '../diagnostics/source.js';
import { type Access, DENY_ALL, type Guarded, PERMIT_ALL } from '../model/access.js';
import type { Declarations, GrantDeclaration } from '../model/declarations.js';
import type { Declared, Entity } from '../model/domain.js';
import { lineage, qualifiedName } from '../model/entities.js';
import { ancestry, isBean, type Method, type Program, type Unit } from '../model/program.js';
import type { ModelledService } from '../model/services.js';
import { getOrAdd, isDefined, unique } from '../support/collections.js';
import { compareText } from '../support/names.js';
import type { LinkContext } from './context.js';
import { TypeIndex } from './type-index.js';
import { linkRoles } from './views/view-parts.js';
import { declaredRoles, usedRoles } from '../model/roles.js';

type Owner = Entity | ModelledService | Unit;
type Member = Declared & Guarded;

function membersOf(owner: Owner): Member[] {
  if ('methods' in owner) return owner.methods;
  return 'finders' in owner ? [...owner.finders, ...owner.operations, ...owner.serviceOperations] : owner.operations;
}

/** Denying wins over permitting, and that over any list of roles. */
export function accessOf(grants: GrantDeclaration[], own: Access = []): Access | undefined {
  const has = (effect: GrantDeclaration['effect']): boolean => grants.some((grant) => grant.effect === effect);
  if (has('deny-all')) return [DENY_ALL];
  if (has('permit-all')) return [PERMIT_ALL];
  const roles = grants
    .filter(({ effect }) => effect === 'allow')
    .flatMap((grant) => grant.roles.map(({ value }) => value));
  return roles.length + own.length > 0 ? unique([...own, ...roles]) : undefined;
}

/** Gives entities, services and controllers, and each of their operations, the rule that holds for it. */
export function guardOperations(grants: GrantDeclaration[], program: Program, context: LinkContext): void {
  const { diagnostics } = context;
  const indexes = {
    entity: context.entities,
    service: new TypeIndex<Owner>('service', diagnostics),
    controller: new TypeIndex<Owner>('controller', diagnostics),
  };
  for (const service of [...context.services.all, ...program.services]) indexes.service.add(service);
  for (const controller of program.controllers) indexes.controller.add(controller);

  const granted = new Map<Owner | Member, GrantDeclaration[]>();
  for (const grant of grants) {
    const { kind, target } = grant;
    const owner =
      kind === 'entity' || kind === 'service' || kind === 'controller' ? indexes[kind].resolve(target) : undefined;
    if (!owner || grant.field) continue;
    if (kind === 'entity' && grant.effect === 'run-as')
      diagnostics.report('invalid-grant', target.span, 'only a service or a controller runs as a role');
    else if ('methods' in owner && !isBean(owner))
      diagnostics.report(
        'invalid-grant',
        target.span,
        `${owner.name} is generic or extends the standard library, so it cannot be guarded`,
        'guard its entity or its callers',
      );
    else
      for (const each of grant.operation ? membersNamed(owner, grant.operation, diagnostics) : [owner])
        getOrAdd(granted, each, () => []).push(grant);
  }

  const ruleOf = (chain: (Owner | Member | undefined)[]): Guarded => {
    const lists = chain.filter(isDefined).map((each) => granted.get(each) ?? []);
    return {
      roles: lists.map((list) => accessOf(list)).find(isDefined),
      runAs: lists.flat().find(({ effect }) => effect === 'run-as')?.roles[0]?.value,
    };
  };
  for (const entity of context.entities.all) {
    entity.roles = ruleOf(lineage(entity).toSorted((a, b) => lineage(b).length - lineage(a).length)).roles;
    for (const member of membersOf(entity)) member.roles = ruleOf([member]).roles;
  }
  for (const service of context.services.all)
    for (const operation of service.operations) {
      const [parent] = context.services.matches(operation.inheritedFrom ?? '');
      Object.assign(
        operation,
        ruleOf([operation, parent?.operations.find(({ span }) => span === operation.span), service, parent]),
      );
    }
  for (const unit of [...program.services, ...program.controllers])
    for (const method of unit.methods) {
      const { roles = unit.kind === 'controller' ? [] : undefined, runAs } = ruleOf([
        ...withOverridden(method),
        ...ancestry(unit),
      ]);
      Object.assign(method, { roles, runAs });
    }
  for (const unit of [...program.services, ...program.controllers].filter((each) => each.parent && granted.has(each)))
    diagnostics.report(
      'not-applied',
      unit.span,
      `the rule on ${unit.name} does not cover what it inherits`,
      `guard ${qualifiedName(unit.parent?.service ?? unit)} too`,
    );
}

function withOverridden(method: Method): Method[] {
  return [method, ...(method.overrides ? withOverridden(method.overrides) : [])];
}

/** A name means all its overloads, unless it is the very declaration of one. */
function membersNamed(owner: Owner, name: Text, diagnostics: Diagnostics): Member[] {
  const namesakes = membersOf(owner).filter((member) => member.name === name.value);
  if (namesakes.length === 0)
    diagnostics.unknown(
      `${owner.name} has no operation`,
      name,
      membersOf(owner).map((member) => member.name),
    );
  const exact = namesakes.filter(({ span }) => span === name.span);
  return exact.length > 0 ? exact : namesakes;
}

/** All roles of the model. Once any is declared, one that is only used is taken for a slip. */
export function collectRoles(declarations: Declarations, diagnostics: Diagnostics): string[] {
  const declared = linkRoles(declaredRoles(declarations), diagnostics);
  const used = usedRoles(declarations);
  for (const { value, span } of declared.length > 0 ? used : [])
    if (!declared.includes(value))
      diagnostics.report('undeclared-role', span, `the role "${value}" is not declared`, didYouMean(value, declared));
  return unique([...declared, ...linkRoles(used, diagnostics)]).sort(compareText);
}
