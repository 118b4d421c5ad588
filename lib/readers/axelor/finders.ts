import { plainText } from '../../diagnostics/source.js';
import type { FieldDeclaration, FinderDeclaration } from '../../model/declarations.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import { simpleName } from '../../support/names.js';
import { readFinderParameters } from '../finder-parameters.js';
import type { ElementReader } from '../xml/element-reader.js';
import { notApplied } from './module.js';
import { withoutArchived } from './queries.js';

const PARAMETER_TYPES: Record<string, string> = {
  int: 'integer',
  Integer: 'integer',
  Long: 'long',
  String: 'string',
  Boolean: 'boolean',
  Double: 'double',
  BigDecimal: 'decimal',
  LocalDate: 'date',
  LocalTime: 'time',
  LocalDateTime: 'datetime',
  ZonedDateTime: 'datetime',
  DateTime: 'datetime',
  UUID: 'uuid',
};

export function readFinder(
  element: ElementReader,
  fields: FieldDeclaration[],
  earlier: readonly EarlierDefault[],
): FinderDeclaration | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  notApplied(element, { cacheable: 'the results of finders are not cached' });
  element.boolean('flush');
  const parameters = readFinderParameters(element).map(({ name, type }) => ({
    name,
    type: type && plainText(parameterType(type.value), type.span),
  }));
  const filter = element.code('filter');
  const isNew = /</.test(element.string('using') ?? '') || /:\w+\.\w/.test(filter?.value ?? '');
  const keepsOut = earlier.includes('axelor-code');
  const hasArchived = fields.some((field) => field.name.value === 'archived');
  const all = element.boolean('all') ?? false;
  return {
    name,
    parameters,
    where: filter && !hasArchived && !keepsOut ? withoutArchived(filter) : filter,
    untranslatable: isNew && keepsOut ? 'this project keeps "axelor-code" in .yo-rc.json' : undefined,
    recordAlias: 'self',
    orderBy: element.order('orderBy'),
    all,
    optional: true,
  };
}

function parameterType(written: string): string {
  const item = /^(?:java\.util\.)?(?:List|Set|Collection)\s*<\s*([\w.]+)\s*>$/.exec(written)?.[1];
  return item ? `list[${parameterType(item)}]` : (PARAMETER_TYPES[simpleName(written)] ?? written);
}
