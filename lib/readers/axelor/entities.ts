import { plainText, splitText, type Text } from '../../diagnostics/source.js';
import type {
  ConstantDeclaration,
  EntityDeclaration,
  FieldDeclaration,
  IndexDeclaration,
} from '../../model/declarations.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import type { InheritanceStrategy } from '../../model/types.js';
import { humanize } from '../../support/names.js';
import { auditFields } from '../audit-fields.js';
import type { ElementReader } from '../xml/element-reader.js';
import type { XmlElement } from '../xml/parse.js';
import { readConstants } from './extra-code.js';
import { readFields } from './fields.js';
import { readFinder } from './finders.js';
import { type AxelorModule, keepsEarlier, notApplied, underscored } from './module.js';
import { PLATFORM_PATH } from './platform.js';

const STRATEGIES: Record<string, InheritanceStrategy> = {
  SINGLE: 'single-table',
  JOINED: 'joined',
  CLASS: 'table-per-class',
};

const PLATFORM_BASES = /^(com\.axelor\.db\.(Jpa)?Model|(com\.axelor\.auth\.db\.)?AuditableModel)$/;
const SHARED_SEQUENCE = 'hibernate_sequence';

export interface AxelorEntity {
  declaration: EntityDeclaration;
  /** Its id, version and audit fields, which it gets unless an ancestor has them. */
  implicitFields: FieldDeclaration[];
  tracks: XmlElement[];
}

export function readEntity(
  element: ElementReader,
  module: AxelorModule,
  earlier: readonly EarlierDefault[],
): AxelorEntity | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  warnOfUnsupported(element);
  const table = element.sqlName('table')?.value ?? tableOf(name.value, module, earlier);
  const read = readFields(element, table, earlier);
  const fields = read.map(({ field }) => field);
  const parent = element.text('extends');
  const declaration: EntityDeclaration = {
    name,
    package: module.package,
    table,
    extends: parent && !PLATFORM_BASES.test(parent.value) ? parent : undefined,
    traits: {
      menu: humanize(module.name),
      noScreens: name.span.file.path === PLATFORM_PATH || undefined,
      documentation: element.documentation(),
      mappedSuperclass: element.boolean('persistable') === false,
      inheritance: STRATEGIES[element.choice('strategy', Object.keys(STRATEGIES)) ?? ''],
      cacheable: element.boolean('cacheable') ?? element.boolean('cachable'),
      hashAll: element.boolean('equalsIncludeAll') ?? element.boolean('hashAll'),
      renamedFrom: element.string('renamed-from'),
    },
    fields,
    indexes: [...read.flatMap(({ index }) => index ?? []), ...readIndexes(element)],
    finders: element.children('finder-method', (finder) => readFinder(finder, fields, earlier)),
    operations: [],
    constants: readExtraCode(element, fields),
    listeners: element.children('entity-listener', (listener) => listener.required('class')),
  };
  applyFieldDefaults(fields);
  const tracks = element.children('track', (track) => {
    track.skip();
    return keepsEarlier(earlier, 'axelor-history', track.span, track.diagnostics) ? undefined : track.element;
  });
  return { declaration, implicitFields: implicitFields(element, name, table, fields), tracks };
}

/** Axelor's first versions start a word at every capital, so `DMSFile` is `D_M_S_FILE` there. */
function tableOf(entity: string, { tablePrefix, isEarly }: AxelorModule, earlier: readonly EarlierDefault[]): string {
  const byLetter = isEarly && !earlier.includes('axelor-tables');
  return tablePrefix + (byLetter ? entity.replace(/(?<=.)[A-Z]/g, '_$&') : underscored(entity)).toUpperCase();
}

function readExtraCode(entity: ElementReader, fields: FieldDeclaration[]): ConstantDeclaration[] {
  // Only the methods, which are left out, need imports.
  entity.children('extra-imports', (imports) => imports.skip());
  const blocks = entity.children('extra-code', (code) => code.content());
  return readConstants(
    blocks,
    fields.map(({ name }) => name.value),
    entity.diagnostics,
  );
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
  return [...short, ...long].map((index) => ({ ...index, optional: true }));
}
