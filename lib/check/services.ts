import type { Declarations, ServiceDeclaration, ValueClassDeclaration } from '../model/declarations.js';
import { qualifiedName } from '../model/entities.js';
import type { ModelledService, ValueClass } from '../model/services.js';
import { isDefined } from '../support/collections.js';
import { getterName } from '../support/java-names.js';
import type { LinkContext } from './context.js';
import { signatureOf } from './domain/finders.js';
import { linkConstants, linkOperations } from './domain/members.js';
import { isMemberName, packageOr, isTypeName, Namespace } from './naming.js';

const THROWABLE_PROPERTIES = ['message', 'cause', 'stackTrace', 'localizedMessage', 'suppressed', 'clientMessage'];

type Head = Pick<ValueClass, 'name' | 'span' | 'package' | 'documentation' | 'constants'>;

function headOf(
  declaration: ServiceDeclaration | ValueClassDeclaration,
  kind: string,
  context: LinkContext,
): Head | undefined {
  const { diagnostics, classes, classNames } = context;
  const { name, documentation } = declaration;
  const owner = packageOr(declaration.package, classNames.servicePackage, diagnostics);
  const head = { name: name.value, span: name.span, package: owner, documentation, constants: [] };
  const className = qualifiedName(head);
  return isTypeName(name, kind, diagnostics) && classes.claim(className, name.span, `a class "${className}"`)
    ? head
    : undefined;
}

/** Value objects and exceptions. Entities must be known, and their operations not yet linked. */
export function linkValueClasses(declarations: ValueClassDeclaration[], context: LinkContext): void {
  const { diagnostics, valueClasses } = context;
  const created = declarations.flatMap((declaration): [ValueClass, ValueClassDeclaration][] => {
    const head = headOf(declaration, declaration.kind, context);
    return head ? [[{ ...head, kind: declaration.kind, members: [] }, declaration]] : [];
  });
  for (const [type] of created) valueClasses.add(type);
  for (const [type, { extends: name }] of created) {
    const parent = name && valueClasses.resolve(name, type.package);
    if (!name || !parent) continue;
    if (parent.kind === type.kind && !ancestorsOf(parent).includes(type)) type.parent = parent;
    else diagnostics.report('invalid-inheritance', name.span, `${type.name} cannot extend ${parent.name}`);
  }
  for (const [type, declaration] of created.sort(([a], [b]) => ancestorsOf(a).length - ancestorsOf(b).length)) {
    const inherited = [
      ...ancestorsOf(type).flatMap(({ members }) => members.map(({ name }) => name)),
      ...(type.kind === 'exception' ? THROWABLE_PROPERTIES : []),
    ];
    const names = new Namespace(diagnostics, true);
    for (const { name, type: written, documentation } of declaration.members) {
      if (inherited.includes(name.value))
        diagnostics.report('not-applied', name.span, `${type.name} inherits "${name.value}" already`);
      else if (
        isMemberName(name, 'property', diagnostics) &&
        names.claim(getterName(name.value), name.span, `a property "${name.value}"`)
      ) {
        const resolved = context.operationType(written, type.package);
        if (resolved) type.members.push({ name: name.value, type: resolved, documentation });
      }
    }
    type.constants = linkConstants(
      type,
      declaration.constants,
      context,
      declaration.members.map(({ name }) => ({ name: name.value, span: name.span })),
    );
  }
}

function ancestorsOf(type: ValueClass): ValueClass[] {
  return type.parent ? [type, ...ancestorsOf(type.parent)] : [type];
}

export function linkServices({ services: declarations }: Declarations, context: LinkContext): void {
  const { services, entities, diagnostics } = context;
  const created = new Map<ModelledService, ServiceDeclaration>();
  for (const declaration of declarations) {
    const head = headOf(declaration, 'service', context);
    if (!head) continue;
    const operations = linkOperations({ ...head, fields: [] }, declaration.operations, context);
    const service = {
      ...head,
      renamedFrom: declaration.renamedFrom,
      operations,
      constants: linkConstants(head, declaration.constants, context),
      uses: [],
    };
    services.add(service);
    created.set(service, declaration);
  }
  const parents = new Map(
    [...created].map(([service, { extends: name }]) => [service, name && services.resolve(name, service.package)]),
  );
  const own = new Map([...created.keys()].map((service) => [service, service.operations]));
  for (const [service, { uses }] of created) {
    service.uses = uses
      .map((name) => {
        const used =
          services.matches(name.value, service.package).length > 0
            ? services.resolve(name, service.package)
            : entities.resolve(name, service.package);
        if (!used || !('mappedSuperclass' in used && used.mappedSuperclass)) return used;
        diagnostics.report('invalid-value', name.span, `${used.name} is a mapped superclass, which has no service`);
        return undefined;
      })
      .filter(isDefined);
    const seen = new Set([service]);
    for (let parent = parents.get(service); parent && !seen.has(parent); parent = parents.get(parent)) {
      seen.add(parent);
      const signatures = service.operations.map(signatureOf);
      const inherited = (own.get(parent) ?? []).filter((operation) => !signatures.includes(signatureOf(operation)));
      service.operations = [
        ...service.operations,
        ...inherited.map((operation) => ({ ...operation, inheritedFrom: qualifiedName(parent ?? service) })),
      ];
    }
  }
}
