import type { ConstantDeclaration, EntityDeclaration, OperationDeclaration } from '../../model/declarations.js';
import type { Constant, Declared, Entity, Operation } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { describeType, parseLiteral } from '../../model/literals.js';
import { isDefined, unique } from '../../support/collections.js';
import { getterName, javaMember, setterName } from '../../support/java-names.js';
import type { LinkContext } from '../context.js';
import { isClassName, isMemberName, Namespace } from '../naming.js';
import type { Origins } from './entities.js';
import { linkFinders, signatureOf } from './finders.js';
import { linkIndex } from './indexes.js';
import { parseInterfaces } from './interfaces.js';
import { JavaBodyChecker } from './java-body.js';

const JAVA_LANG = [
  'Boolean',
  'Character',
  'Cloneable',
  'Comparable',
  'Double',
  'Float',
  'Integer',
  'Long',
  'Object',
  'String',
];
const MARKER_INTERFACES = ['java.io.Serializable', 'java.lang.Cloneable'];
const OBJECT_METHODS =
  /^(getClass|hashCode|equals|toString|wait|notify|notifyAll|clone|finalize|displayName|recompute)$/;

/** All that an entity has beside its fields. */
export function linkMembers(origins: Origins, context: LinkContext): void {
  for (const [entity, declaration] of origins.entities) {
    entity.indexes = declaration.indexes.map((index) => linkIndex(entity, index, context)).filter(isDefined);
    entity.operations = linkOperations(entity, declaration.operations, context);
    entity.constants = linkConstants(entity, declaration.constants, context, entity.ownFields);
    entity.listeners = unique(
      declaration.listeners.filter((name) => isClassName(name, context.diagnostics)).map(({ value }) => value),
    );
    linkInterfaces(entity, declaration, context);
    if (!entity.mappedSuperclass) {
      const { finders, byHand } = linkFinders(entity, declaration.finders, context);
      entity.finders = finders;
      entity.serviceOperations = linkOperations({ ...entity, fields: [] }, byHand, context).filter(
        (operation) => !finders.some((finder) => signatureOf(finder) === signatureOf(operation)),
      );
    } else if (declaration.finders[0])
      context.diagnostics.report(
        'not-applied',
        declaration.finders[0].name.span,
        'a mapped superclass has no service for its finders',
      );
  }
  // A body may use the constants of any entity.
  const bodies = new JavaBodyChecker(context);
  for (const [field, { body }] of origins.fields)
    if (body && field.kind === 'value' && field.owner) field.body = bodies.check(field.owner, field, body);
}

export function linkOperations(
  entity: Pick<Entity, 'name' | 'package' | 'fields'>,
  declarations: OperationDeclaration[],
  context: LinkContext,
): Operation[] {
  const { diagnostics } = context;
  const signatures = new Namespace(diagnostics, true);
  return declarations.flatMap(({ name, returns, throws: thrown, parameters: declared, ...rest }): Operation[] => {
    if (!isMemberName(name, 'operation', diagnostics)) return [];
    const isAccessor = entity.fields.some(
      (field) => name.value === [getterName(field.name), setterName(field.name)][declared.length],
    );
    if (isAccessor || OBJECT_METHODS.test(name.value) || javaMember(name.value) !== name.value) {
      diagnostics.report('duplicate-name', name.span, `${entity.name} cannot have another method "${name.value}"`);
    }
    const names = new Namespace(diagnostics, true);
    const parameters = declared.flatMap(({ name, type: written, nullable }) => {
      const isNew =
        isMemberName(name, 'parameter', diagnostics) &&
        names.claim(name.value, name.span, `a parameter "${name.value}"`);
      const type = isNew && context.operationType(written, entity.package);
      return type ? [{ name: name.value, type, nullable: nullable || !context.settings.checksParameters }] : [];
    });
    const result = returns && returns.value !== 'void' ? context.operationType(returns, entity.package) : undefined;
    const throws = thrown.flatMap((written) => {
      const type = context.valueClasses.resolve(written, entity.package);
      if (type?.kind === 'value-object')
        diagnostics.report('invalid-value', written.span, `${type.name} is not an exception`);
      return type ? [qualifiedName(type)] : [];
    });
    const operation = { ...rest, throws, name: name.value, span: name.span, returns: result, parameters };
    return signatures.claim(signatureOf(operation), name.span, `an operation "${name.value}" with these parameters`)
      ? [operation]
      : [];
  });
}

export function linkConstants(
  entity: { package: string },
  declarations: ConstantDeclaration[],
  context: LinkContext,
  fields: Declared[] = [],
): Constant[] {
  const { diagnostics } = context;
  const names = new Namespace(diagnostics, true);
  for (const field of fields) names.claim(field.name, field.span, field.name);
  return declarations.flatMap(({ name, type: writtenType, value: written }): Constant[] => {
    const isNew =
      isMemberName(name, 'constant', diagnostics) && names.claim(name.value, name.span, `a member "${name.value}"`);
    const type = isNew && context.dataType(writtenType, entity.package);
    if (!type) return [];
    const value = type.kind === 'value' && !type.list ? parseLiteral(type, written.value) : undefined;
    if (type.kind === 'value' && value !== undefined) return [{ name: name.value, span: name.span, type, value }];
    diagnostics.report(
      'invalid-value',
      written.span,
      `"${written.value}" is not a value of ${type.kind === 'value' ? describeType(type) : type.entity.name}`,
    );
    return [];
  });
}

function linkInterfaces(entity: Entity, { implements: written }: EntityDeclaration, context: LinkContext): void {
  if (!written) return;
  const qualify = (name: string): string | undefined => {
    const [declared] = [...context.entities.matches(name, entity.package), ...context.selections.matches(name)];
    if (declared) return qualifiedName(declared);
    if (name === 'Serializable') return 'java.io.Serializable';
    return JAVA_LANG.includes(name) ? `java.lang.${name}` : `${entity.package}.${name}`;
  };
  entity.interfaces = parseInterfaces(written, qualify, context.diagnostics);
  const demanding = entity.interfaces.find(({ name }) => name.startsWith('java.') && !MARKER_INTERFACES.includes(name));
  if (demanding) {
    context.diagnostics.report(
      'invalid-inheritance',
      written.span,
      `${entity.name} lacks the methods of ${demanding.name}`,
      'implement an interface of your own that extends it, with default methods',
    );
  }
}
