import { qualifiedName } from '../../model/entities.js';
import { isBean, type Type } from '../../model/program.js';
import type { JavaFile } from '../java/java-file.js';
import { valueClass } from '../java/java-types.js';

export const PAGES_PACKAGE = 'com.iorga.ivif.ja.pages';

/** A class of the runtime of pages. */
export function runtime(file: JavaFile, name: string): string {
  return file.use(`${PAGES_PACKAGE}.${name}`);
}

/** Every collection of ISML is a `Collection` in Java, since they all go for each other. */
export function javaType(file: JavaFile, type: Type): string {
  const generic = (name: string, typeArguments: Type[]): string =>
    typeArguments.length > 0
      ? `${name}<${typeArguments.map((argument) => javaType(file, argument)).join(', ')}>`
      : name;
  switch (type.kind) {
    case 'service':
      return generic(rawType(file, type), type.arguments);
    case 'collection':
      return generic(rawType(file, type), [type.item]);
    case 'map':
      return generic(rawType(file, type), [type.key, type.value]);
    case 'class':
      return `${rawType(file, type)}<?>`;
    case 'variable':
      return type.name;
    default:
      return type.kind === 'void' ? 'void' : rawType(file, type);
  }
}

/** The type without its arguments, as in `X.class`. */
export function rawType(file: JavaFile, type: Type): string {
  switch (type.kind) {
    case 'value':
      return valueClass(file, type);
    case 'entity':
      return file.use(qualifiedName(type.entity));
    case 'dto':
      return file.use(qualifiedName(type.dto));
    case 'service':
      return file.use(qualifiedName(type.service));
    case 'collection':
      return file.use('java.util.Collection');
    case 'map':
      return file.use('java.util.Map');
    default:
      return file.use(type.kind === 'class' ? 'Class' : 'Object');
  }
}

/** What a service that is, or extends, `Persistence` stores. */
export function storedType({ service, arguments: given }: Type & { kind: 'service' }): Type | undefined {
  if (service.standard) return service.name === 'Persistence' ? given[0] : undefined;
  const stored = service.parent && storedType(service.parent);
  return stored?.kind === 'variable' ? given[service.typeParameters.indexOf(stored.name)] : stored;
}

export function serviceInstance(file: JavaFile, type: Type & { kind: 'service' }): string {
  if (isBean(type.service)) return `${file.use('Beans')}.get(${rawType(file, type)}.class)`;
  const [created, stored] = [`new ${javaType(file, type)}()`, storedType(type)];
  return stored ? `${runtime(file, 'Persistence')}.of(${created}, ${rawType(file, stored)}.class)` : created;
}
