import type {
  ConstantDeclaration,
  Declarations,
  EntityDeclaration,
  FinderDeclaration,
  IndexDeclaration,
  OperationDeclaration,
  SelectionDeclaration,
} from '../../model/declarations.js';
import { INHERITANCE_STRATEGIES } from '../../model/types.js';
import { auditFields } from '../audit-fields.js';
import { readFinderParameters } from '../finder-parameters.js';
import type { ElementReader } from '../xml/element-reader.js';
import { readFields } from './fields.js';

export function readEntities(root: ElementReader, into: Declarations): void {
  into.entities.push(...root.children('entity', readEntity));
  into.selections.push(...root.children('selection', readSelection));
  root.children('embeddable', (element) => {
    const name = element.required('name');
    const rest = { documentation: element.documentation(), fields: readFields(element) };
    if (name) into.embeddables.push({ name, ...rest });
  });
}

function readEntity(element: ElementReader): EntityDeclaration | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  const fields = readFields(element);
  return {
    name,
    package: element.text('package'),
    table: element.sqlName('table')?.value ?? name.value,
    extends: element.text('extends'),
    implements: element.code('implements'),
    traits: {
      title: element.string('title'),
      menu: element.string('menu'),
      documentation: element.documentation(),
      abstract: element.boolean('abstract'),
      mappedSuperclass: element.boolean('mapped-superclass'),
      inheritance: element.choice('inheritance', INHERITANCE_STRATEGIES),
      cacheable: element.boolean('cacheable'),
      hashAll: element.boolean('hash-all'),
      renamedFrom: element.string('renamed-from'),
    },
    fields: element.boolean('audited') ? [...fields, ...auditFields(name.span, fields)] : fields,
    indexes: element.children(['index', 'unique-constraint'], readIndex),
    finders: element.children('finder', readFinder),
    operations: element.children('operation', readOperation),
    constants: element.children('constant', readConstant),
    listeners: element.children('listener', (listener) => listener.required('class')),
    incomplete: element.hasUnreadChildren,
  };
}

function readIndex(element: ElementReader): IndexDeclaration | undefined {
  const index = {
    span: element.span,
    name: element.sqlName('name')?.value,
    unique: element.name === 'unique-constraint' || element.boolean('unique') === true,
    columns: element.order('fields'),
  };
  return element.required('fields') && index;
}

function readFinder(element: ElementReader): FinderDeclaration | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  return {
    name,
    parameters: readFinderParameters(element),
    where: element.code('where'),
    recordAlias: '$record',
    orderBy: element.order('order-by'),
    all: element.boolean('all') ?? false,
  };
}

export function readOperation(element: ElementReader): OperationDeclaration | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  return {
    name,
    documentation: element.documentation(),
    static: element.boolean('static') ?? false,
    returns: element.text('returns'),
    throws: element.list('throws'),
    callbacks: [],
    parameters: element.children('parameter', (parameter) => {
      const [name, type] = [parameter.required('name'), parameter.required('type')];
      const nullable = parameter.boolean('nullable') ?? false;
      return name && type && { name, type, nullable };
    }),
  };
}

export function readConstant(element: ElementReader): ConstantDeclaration | undefined {
  const [name, type, value] = [
    element.required('name'),
    element.required('type'),
    element.raw('value') ?? element.required('value'),
  ];
  return name && type && value && { name, type, value };
}

function readSelection(element: ElementReader): SelectionDeclaration | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  const options = element.children('option', (option) => {
    const name = option.required('name');
    if (!name) return option.skip();
    return {
      name,
      value: option.raw('value') ?? name,
      title: option.string('title') ?? name.value,
      renamedFrom: option.string('renamed-from'),
    };
  });
  const allNumbers = options.every(({ value }) => /^-?\d+$/.test(value.value));
  const storedAs = element.choice('from-type', ['integer', 'string']) ?? (allNumbers ? 'integer' : 'string');
  return { name, documentation: element.documentation(), storedAs, options };
}
