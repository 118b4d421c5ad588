import { classNameOf, formerClassName, javaPackageOf } from '../../languages/isml/symbols.js';
import { ancestry, ends, type Method, type Type, type Unit } from '../../model/program.js';
import type { MethodSyntax, ProgramDeclaration, StatementSyntax } from '../../model/program-syntax.js';
import { javaMember } from '../../support/java-names.js';
import { freeName, uncapitalize, simpleName } from '../../support/names.js';
import { Namespace } from '../naming.js';
import type { Declared, TypeScope } from './declared.js';
import { Scope } from './scope.js';
import { checkStatements } from './statements.js';
import { bindingsOf, describe, INVALID, substitute, supertypes, VOID } from './types.js';
import { unitType } from './values.js';

const OBJECT_METHODS = /^(getClass|hashCode|equals|toString|wait|notify|notifyAll|clone|finalize)$/;

export function packageOfSource(source: ProgramDeclaration, declared: Declared): string {
  return javaPackageOf(source) ?? declared.context.settings.basePackage;
}

export function createUnit(source: ProgramDeclaration, declared: Declared): Unit {
  const { name, documentation, typeParameters } = source;
  // The library's Convert is for the user to write, so it lives in the project.
  const isUsers = source.standard === true && name.value === 'Convert';
  return {
    kind: source.kind === 'controller' ? 'controller' : 'service',
    name: classNameOf(source),
    renamedFrom: formerClassName(source),
    span: name.span,
    package: isUsers ? `${declared.context.settings.basePackage}.service` : packageOfSource(source, declared),
    documentation,
    typeParameters: typeParameters.map(({ value }) => value),
    builtIn: source.standard,
    standard: source.standard && !isUsers,
    services: [],
    attributes: [],
    methods: [],
  };
}

function typeScopeOf(source: ProgramDeclaration, method?: MethodSyntax): TypeScope {
  return {
    namespace: source.namespace,
    typeVariables: [...source.typeParameters, ...(method?.typeParameters ?? [])].map(({ value }) => value),
  };
}

/** A project's own Persistence or Query extends the library's, which so implements the native methods that they share. */
export function linkParent(source: ProgramDeclaration, unit: Unit, declared: Declared): void {
  const { parent, name, namespace } = source;
  const library =
    !source.standard && !parent && ['Persistence', 'Query'].includes(name.value)
      ? declared.standardUnit(name.value)
      : undefined;
  if (library)
    unit.parent = {
      kind: 'service',
      service: library,
      arguments: library.typeParameters.map((_, index) => unitType(unit).arguments[index] ?? { kind: 'any' }),
    };
  if (!parent) return;
  const controllerSource =
    unit.kind === 'controller' ? declared.symbols.find(['controller'], parent.name, namespace) : undefined;
  const controller = controllerSource && declared.units.get(controllerSource);
  const type = controller
    ? unitType(controller)
    : unit.kind === 'service'
      ? declared.type(parent, typeScopeOf(source))
      : undefined;
  if (!type)
    declared.diagnostics.unknown('there is no controller', parent.name, declared.symbols.candidates(['controller']));
  else if (type.kind === 'service' && !ancestry(type.service).includes(unit) && !(controller?.standard ?? false))
    unit.parent = type;
  else if (type.kind !== 'invalid')
    declared.diagnostics.report(
      'invalid-inheritance',
      parent.name.span,
      `${unit.name} cannot extend ${describe(type)}`,
    );
}

/** All that other code can see of a unit. Its parent's must be linked first. */
export function linkSignatures(source: ProgramDeclaration, unit: Unit, declared: Declared): void {
  const { diagnostics } = declared;
  const names = new Namespace(diagnostics, true);
  const scope = new Scope(declared, typeScopeOf(source), unit, false);
  for (const {
    type: written,
    name = { ...written.name, value: uncapitalize(simpleName(written.name.value)) },
  } of source.services) {
    const type = declared.type(written, scope.types);
    if (type.kind === 'service' && names.claim(name.value, name.span, `"${name.value}"`))
      unit.services.push({ name: name.value, type });
    else diagnostics.excuse(name.value);
    const stored =
      type.kind === 'service'
        ? supertypes(type).find(({ service }) => service.standard && service.name === 'Persistence')?.arguments[0]
        : undefined;
    if (type.kind !== 'service' && type.kind !== 'invalid')
      diagnostics.report('type-mismatch', written.name.span, `${describe(type)} is not a service`);
    else if (stored && !['entity', 'any', 'invalid'].includes(stored.kind))
      diagnostics.report('type-mismatch', written.name.span, `Persistence stores entities, not ${describe(stored)}`);
  }
  for (const { type, name } of source.attributes) {
    diagnostics.report(
      'not-applied',
      name.span,
      `"${name.value}" lasts for one request only: the server keeps no state between requests`,
    );
    unit.attributes.push(scope.declare(name, declared.type(type, scope.types)));
  }
  const signatures = new Namespace(diagnostics, true);
  for (const syntax of source.methods) {
    const method = createMethod(syntax, source, unit, declared);
    const isLibrarys =
      !syntax.body &&
      unit.parent?.service.standard &&
      unit.parent.service.methods.some(
        (other) => other.name === method.name && other.parameters.length === method.parameters.length,
      );
    const signature = `${method.name}(${method.parameters.map(({ type }) => describe(type)).join(', ')})`;
    if (!isLibrarys && signatures.claim(signature, method.span, signature)) addMethod(unit, method, declared);
  }
}

function createMethod(syntax: MethodSyntax, source: ProgramDeclaration, owner: Unit, declared: Declared): Method {
  const { name, documentation, modifiers, returns } = syntax;
  const scope = new Scope(declared, typeScopeOf(source, syntax), owner, false);
  const isAction = owner.kind === 'controller';
  if (isAction && returns && returns.name.value !== 'Void')
    declared.diagnostics.report(
      'invalid-statement',
      returns.name.span,
      'an action returns no value',
      'move it into a service',
    );
  return {
    name: name.value,
    span: name.span,
    owner,
    documentation,
    javaName: OBJECT_METHODS.test(name.value) ? `${name.value}_` : javaMember(name.value),
    isOverloaded: false,
    typeParameters: syntax.typeParameters.map(({ value }) => value),
    parameters: syntax.parameters.map((parameter) =>
      scope.declare(parameter.name, declared.type(parameter.type, scope.types)),
    ),
    returns: isAction ? undefined : returns ? declared.type(returns, scope.types, true) : VOID,
    isDefault: isAction && modifiers.includes('default'),
  };
}

/** An override keeps the Java name of what it overrides. Overloads that Java would take for one method get a number. */
function addMethod(unit: Unit, method: Method, declared: Declared): void {
  const erased = (type: Type): string => (type.kind === 'variable' ? 'Any' : describe(type).replace(/<.*/, ''));
  const others = supertypes(unitType(unit)).flatMap((owner) =>
    owner.service.methods
      .filter(({ name }) => name === method.name)
      .map((other) => ({
        other,
        types: other.parameters.map(({ type }) => substitute(type, bindingsOf(owner))),
        returns: other.returns && substitute(other.returns, bindingsOf(owner)),
      })),
  );
  const matches = (types: Type[], spell: (type: Type) => string): boolean =>
    types.map(spell).join() === method.parameters.map(({ type }) => spell(type)).join();
  const overridden = others.find(({ types }) => matches(types, describe));
  if (overridden) {
    method.overrides = overridden.other;
    method.javaName = overridden.other.javaName;
    if (describe(overridden.returns ?? VOID) !== describe(method.returns ?? VOID))
      declared.diagnostics.report(
        'type-mismatch',
        method.span,
        `${method.name} must return ${describe(overridden.returns ?? INVALID)}, as in ${overridden.other.owner.name}`,
      );
  } else {
    const clashing = others.filter(
      ({ other, types }) =>
        matches(types, erased) ||
        matches(
          other.parameters.map(({ type }) => type),
          erased,
        ),
    );
    method.javaName = freeName(method.javaName, (name) => clashing.some(({ other }) => other.javaName === name));
  }
  for (const { other } of others) if (other !== overridden?.other) other.isOverloaded = method.isOverloaded = true;
  unit.methods.push(method);
}

export function checkBodies(source: ProgramDeclaration, unit: Unit, declared: Declared): void {
  for (const syntax of source.methods) {
    const method = unit.methods.find(({ span }) => span === syntax.name.span);
    if (!method || !syntax.body || syntax.modifiers.includes('native')) continue;
    const scope = new Scope(declared, typeScopeOf(source, syntax), unit, false);
    for (const attribute of ancestry(unit).flatMap(({ attributes }) => attributes))
      scope.adopt(attribute.name.replace(/_$/, ''), attribute);
    syntax.parameters.forEach(
      ({ name }, index) => method.parameters[index] && scope.adopt(name.value, method.parameters[index], name.span),
    );
    method.body = checkStatements(syntax.body, scope, method.returns);
    const mustReturn =
      method.returns &&
      !['void', 'invalid'].includes(method.returns.kind) &&
      !ends(method.body) &&
      !isBroken(syntax.body);
    // An empty body is how models leave a method to be written in Java.
    if (mustReturn && syntax.body.length === 0) method.body = undefined;
    else if (mustReturn)
      declared.diagnostics.report('invalid-statement', method.span, `${method.name} must return a value on every path`);
  }
}

function isBroken(statements: StatementSyntax[]): boolean {
  return statements.some(
    (statement) =>
      statement.kind === 'broken' || (statement.kind === 'if' && isBroken([...statement.then, ...statement.otherwise])),
  );
}
