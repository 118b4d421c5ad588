import { plainText, type Text } from '../../diagnostics/source.js';
import { isTemporal, type ScalarType } from '../../model/types.js';
import type { UmlContext } from './context.js';
import { ANDROMDA_TYPES } from './library-types.js';
import type { UmlClass, UmlProperty } from './uml.js';

const NAMES: Record<ScalarType, string> = {
  string: 'string estring url uri email guid',
  text: 'clob text char[] character[]',
  character: 'char character',
  boolean: 'boolean eboolean bool',
  integer: 'int integer eint short byte unlimitednatural unlimitedinteger',
  long: 'long elong biginteger',
  decimal: 'decimal bigdecimal money currency number',
  float: 'float efloat',
  double: 'double edouble real',
  date: 'date edate localdate',
  time: 'time localtime',
  datetime: 'datetime timestamp calendar instant localdatetime',
  uuid: 'uuid',
  binary: 'blob byte[] file serializable',
};
const SCALARS = new Map(
  Object.entries(NAMES).flatMap(([type, names]) => names.split(' ').map((name) => [name, type as ScalarType])),
);
const TEMPORAL = { DATE: 'date', TIME: 'time', TIMESTAMP: 'datetime', NONE: null } as const;
const COLLECTION = /^(Collection|List|Set|ArrayList|HashSet|SortedSet|Vector)$/;

export function scalarNamed(name: string): ScalarType | undefined {
  return SCALARS.get(name.replace(/.*[.:]/, '').toLowerCase());
}

/** What a property is typed by: a plain value, a class that the model generates, or neither. */
export interface ResolvedType {
  name: string;
  scalar?: ScalarType;
  target?: UmlClass;
  many: boolean;
}

export function resolveType(property: UmlProperty, context: UmlContext): ResolvedType {
  const resolved = namedType(property, context);
  if (!resolved.scalar || !isTemporal(resolved.scalar)) return resolved;
  if (context.readsAllTags) property.temporal ??= context.choiceTag(property, 'persistence_temporal_type', TEMPORAL);
  const keepsTime = /^E?Date$/.test(resolved.name) && context.isOn('dateKeepsTime');
  return { ...resolved, scalar: property.temporal ?? (keepsTime ? 'datetime' : resolved.scalar) };
}

function namedType({ type, many }: UmlProperty, context: UmlContext): ResolvedType {
  const declared = context.classOf(type);
  const known = context.readsAllTags ? ANDROMDA_TYPES.get(type?.id ?? '') : undefined;
  const name = declared?.name.value ?? known ?? type?.name ?? '';
  if (declared && context.kinds.has(declared)) return { name, target: declared, many };
  const scalar = scalarNamed(name);
  if (scalar || !name.endsWith('[]')) return { name, scalar, many: many || COLLECTION.test(name) };
  // An array is a class of its own, named after its item.
  const item = name.slice(0, -2);
  const namesakes = [...context.kinds.keys()].filter((candidate) => candidate.name.value === item);
  return {
    name: item,
    scalar: scalarNamed(item),
    target: namesakes.find((candidate) => candidate.package === declared?.package) ?? namesakes[0],
    many: true,
  };
}

/** The type of a parameter, a result or an attribute of a value object, as XML models write it. */
export function operationType(property: UmlProperty, context: UmlContext): Text {
  const { name, scalar, target, many } = resolveType(property, context);
  const isGenerated = target && !context.is(target, 'actor') && !context.is(target, 'service');
  const known = isGenerated
    ? context.qualifiedName(target).value
    : (scalar ?? (/^(Hash)?Map$/.test(name) ? 'map' : undefined));
  if (!known && name && name !== 'Object' && !COLLECTION.test(name))
    context.warn(property.name, `the type ${name} is not generated, so it is taken as Object`);
  return plainText(many ? `list[${known ?? 'object'}]` : (known ?? 'object'), property.name.span);
}

/** Defaults are written as Java: in quotes, with a suffix, or after their enumeration's name. */
export function plainLiteral(text: Text, isOption: boolean): Text {
  const written = text.value.trim();
  const value =
    /^(["'])(.*)\1$/s.exec(written)?.[2] ??
    (isOption ? written.replace(/.*[.:]/, '') : written.replace(/^(-?[\d.]+)[LlFfDd]$/, '$1'));
  return plainText(value, text.span);
}
