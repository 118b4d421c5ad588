import { plainText, type Text } from '../../diagnostics/source.js';
import type { GrantDeclaration } from '../../model/declarations.js';
import type { UmlContext } from './context.js';
import { takeStereotype, takeTag, type UmlClass, type UmlElement } from './uml.js';

type Target = Pick<GrantDeclaration, 'kind' | 'target' | 'operation'>;

/** Actors are roles, and their dependencies grants. An actor may do all that the actors above it may. */
export function readSecurity(context: UmlContext): void {
  const { into, model } = context;
  const roles = new Map(
    context
      .all('actor')
      .map((actor): [UmlClass, Text] => [
        actor,
        takeTag(actor, 'role_name') ?? plainText(actor.name.value.replace(/\s+/g, '_'), actor.name.span),
      ]),
  );
  into.roles.push(...roles.values());

  const targets = new Map<string, Target>();
  const addTarget = (element: UmlElement, target: Target): void => {
    targets.set(element.id, target);
    for (const [effect, tag] of [
      ['permit-all', 'permitAll'],
      ['deny-all', 'denyAll'],
    ] as const) {
      const values = [
        context.booleanTag(element, `service_security_${tag}`),
        context.booleanTag(element, `ejb_security_${tag}`),
      ];
      if (values.includes(true)) into.grants.push({ ...target, effect, roles: [] });
    }
  };
  for (const kind of ['entity', 'service'] as const)
    for (const type of context.all(kind)) {
      addTarget(type, { kind, target: context.qualifiedName(type) });
      for (const operation of type.operations)
        addTarget(operation, { kind, target: context.qualifiedName(type), operation: operation.name });
    }

  const runAs = new Set([...roles.keys()].filter((actor) => takeStereotype(actor, 'RunAs')));
  for (const { client, supplier, element } of model.dependencies) {
    const [actor, target] = [context.classOf({ id: client }), targets.get(supplier)];
    const role = actor && roles.get(actor);
    if (!actor || !role || !target) continue;
    if (!runAs.has(actor) && !element.stereotypes.has('RunAs')) {
      const heirs = [...roles].filter(([other]) => context.lineage(other).includes(actor));
      into.grants.push({ ...target, effect: 'allow', roles: heirs.map(([, name]) => name) });
    } else if (target.kind === 'service' && !target.operation)
      into.grants.push({ ...target, effect: 'run-as', roles: [role] });
    else context.warn(element.name, '«RunAs» applies to a whole service only');
  }
}
