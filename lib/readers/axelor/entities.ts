import { plainText, splitText, type Text } from '../../diagnostics/source.js';
import type {
  EntityDeclaration,
  FieldDeclaration,
  FinderDeclaration,
  IndexDeclaration,
} from '../../model/declarations.js';
import type { InheritanceStrategy } from '../../model/types.js';
import { humanize, simpleName } from '../../support/names.js';
import { auditFields } from '../audit-fields.js';
import { readFinderParameters } from '../finder-parameters.js';
import type { ElementReader } from '../xml/element-reader.js';
import { readFields } from './fields.js';
import { type AxelorModule, notApplied, underscored } from './module.js';

const STRATEGIES: Record<string, InheritanceStrategy> = {
  SINGLE: 'single-table',
  JOINED: 'joined',
  CLASS: 'table-per-class',
};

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

const PLATFORM_BASES = /^(com\.axelor\.db\.(Jpa)?Model|(com\.axelor\.auth\.db\.)?AuditableModel)$/;
const SHARED_SEQUENCE = 'hibernate_sequence';

export interface AxelorEntity {
  declaration: EntityDeclaration;
  /** Its id, version and audit fields, which it gets unless an ancestor has them. */
  implicitFields: FieldDeclaration[];
}

export function readEntity(element: ElementReader, module: AxelorModule): AxelorEntity | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  warnOfUnsupported(element);
  const table = element.sqlName('table')?.value ?? module.tablePrefix + underscored(name.value).toUpperCase();
  const read = readFields(element, table);
  const fields = read.map(({ field }) => field);
  const parent = element.text('extends');
  const declaration: EntityDeclaration = {
    name,
    package: module.package,
    table,
    extends: parent && !PLATFORM_BASES.test(parent.value) ? parent : undefined,
    traits: {
      menu: humanize(module.name),
      documentation: element.documentation(),
      mappedSuperclass: element.boolean('persistable') === false,
      inheritance: STRATEGIES[element.choice('strategy', Object.keys(STRATEGIES)) ?? ''],
      cacheable: element.boolean('cacheable') ?? element.boolean('cachable'),
      hashAll: element.boolean('equalsIncludeAll') ?? element.boolean('hashAll'),
      renamedFrom: element.string('renamed-from'),
    },
    fields,
    indexes: [...read.flatMap(({ index }) => index ?? []), ...readIndexes(element)],
    finders: element.children('finder-method', readFinder),
    operations: [],
    constants: [],
    listeners: element.children('entity-listener', (listener) => listener.required('class')),
  };
  applyFieldDefaults(fields);
  return { declaration, implicitFields: implicitFields(element, name, table, fields) };
}

function warnOfUnsupported(element: ElementReader): void {
  notApplied(element, {
    repository: 'there are services instead of repositories',
    jsonAttrs: 'there are no custom JSON fields',
    implements: 'the interfaces are left out',
  });
  if (element.choice('lang', ['java', 'groovy']) === 'groovy') {
    element.diagnostics.report('not-applied', element.span, 'lang="groovy": the class is generated in Java');
  }
  element.children(['track', 'extra-code', 'extra-imports'], (child) => {
    child.diagnostics.report('not-applied', child.span, `<${child.name}> relies on Axelor's runtime and is left out`);
    return child.skip();
  });
}

/** Unless the model chooses others, `code` and `name` are the constructor's parameters, and unique fields decide equality. */
function applyFieldDefaults(fields: FieldDeclaration[]): void {
  const hasParameters = fields.some(({ traits }) => traits.constructorParameter);
  for (const { name, type, traits, body } of fields) {
    if (!hasParameters && type === 'string' && !body)
      traits.constructorParameter = name.value === 'code' || name.value === 'name';
    if (traits.unique && !type.includes('-to-')) traits.hashKey ??= true;
  }
}

function implicitFields(
  element: ElementReader,
  entity: Text,
  table: string,
  declared: FieldDeclaration[],
): FieldDeclaration[] {
  const sequence = element.boolean('sequential') === false ? SHARED_SEQUENCE : `${table}_SEQ`;
  const allocationSize = element.integer('allocationSize');
  const generator: FieldDeclaration['generator'] = element.boolean('identity')
    ? { strategy: 'identity' }
    : { strategy: 'sequence', name: sequence, allocationSize };
  return [
    { name: plainText('id', entity.span), type: 'long', generator, traits: { id: true, implicit: true } },
    { name: plainText('version', entity.span), type: 'integer', traits: { version: true, implicit: true } },
    ...(element.boolean('logUpdates') === false ? [] : auditFields(entity.span, declared)),
  ];
}

function readIndexes(entity: ElementReader): IndexDeclaration[] {
  const listed = entity.code('indexes');
  const short: IndexDeclaration[] = [];
  for (const group of listed ? splitText(listed, /[^;:|]+/g) : []) {
    splitText(group).forEach((field, position) => {
      // A field that comes again starts the next index.
      const isNext = position === 0 || short.at(-1)?.columns.some((column) => column.field.value === field.value);
      if (isNext) short.push({ span: field.span, unique: false, columns: [] });
      short.at(-1)?.columns.push({ field, descending: false });
    });
  }
  const long = entity.children(['index', 'unique-constraint'], (element) => {
    const unique = element.name === 'unique-constraint' || element.boolean('unique') === true;
    const index = {
      span: element.span,
      name: element.sqlName('name')?.value,
      unique,
      columns: element.order('columns'),
    };
    return element.required('columns') && index;
  });
  return [...short, ...long];
}

function readFinder(element: ElementReader): FinderDeclaration | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  notApplied(element, { cacheable: 'the results of finders are not cached' });
  element.boolean('flush');
  const parameters = readFinderParameters(element).map(({ name, type }) => ({
    name,
    type: type && plainText(PARAMETER_TYPES[simpleName(type.value)] ?? type.value, type.span),
  }));
  const all = element.boolean('all') ?? false;
  return {
    name,
    parameters,
    where: element.code('filter'),
    recordAlias: 'self',
    orderBy: element.order('orderBy'),
    all,
    optional: true,
  };
}
