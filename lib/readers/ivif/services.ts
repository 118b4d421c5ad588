import type { Declarations, ServiceDeclaration, ValueClassDeclaration } from '../../model/declarations.js';
import type { ElementReader } from '../xml/element-reader.js';
import { readConstant, readOperation } from './entities.js';

export function readServices(root: ElementReader, into: Declarations): void {
  into.services.push(...root.children('service', readService));
  into.valueClasses.push(...root.children(['value-object', 'exception'], readValueClass));
}

function readClass(element: ElementReader): Omit<ServiceDeclaration, 'operations' | 'uses'> | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  return {
    name,
    package: element.text('package'),
    extends: element.text('extends'),
    documentation: element.documentation(),
    constants: element.children('constant', readConstant),
  };
}

function readService(element: ElementReader): ServiceDeclaration | undefined {
  const head = readClass(element);
  return head && { ...head, uses: element.list('uses'), operations: element.children('operation', readOperation) };
}

function readValueClass(element: ElementReader): ValueClassDeclaration | undefined {
  const head = readClass(element);
  const members = element.children('property', (property) => {
    const [name, type, documentation] = [
      property.required('name'),
      property.required('type'),
      property.documentation(),
    ];
    return name && type && { name, type, documentation };
  });
  return head && { ...head, kind: element.name as ValueClassDeclaration['kind'], members };
}
