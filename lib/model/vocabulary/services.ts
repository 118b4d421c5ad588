import { CONSTANT, JAVADOC, OPERATION } from './members.js';
import { table } from './table.js';

const CLASS_ATTRIBUTES = {
  name: { type: 'name', required: true, description: 'The name of its Java class.' },
  package: { type: 'name', otherwise: '`<base package>.service`', description: 'The package of that class.' },
  extends: { type: 'name', description: 'Another of its kind, whose members it inherits.' },
} as const;

export const SERVICE_OPERATION = table({
  ...OPERATION,
  attributes: {
    ...OPERATION.attributes,
    exposed: {
      type: 'boolean',
      description: 'It answers at `POST /api/<service>/<operation>`, even if no action calls it.',
    },
    schedule: { type: 'code', description: 'A cron expression. It runs by itself at those times, on one instance.' },
  },
});

export const SERVICE = table({
  elements: { service: 'A service with typed operations, whose bodies you write.' },
  kind: true,
  attributes: {
    ...CLASS_ATTRIBUTES,
    'renamed-from': { type: 'text', description: 'Its former name, so that your code moves to the new class.' },
    uses: { type: 'names', description: 'Other services that are injected into it. An entity stands for its service.' },
  },
  content: JAVADOC,
  children: { constants: { of: [CONSTANT] }, operations: { of: [SERVICE_OPERATION] } },
});

export const PROPERTY = table({
  elements: { property: 'A member, with its getter and setter.' },
  attributes: {
    name: { type: 'name', required: true, description: 'Its name in Java.' },
    type: { type: 'name', required: true, description: 'Its type, such as `date`, `Book` or `list[string]`.' },
  },
  content: JAVADOC,
});

export const VALUE_CLASS = table({
  elements: {
    'value-object': 'A class that carries values to or from an operation, and is not stored.',
    exception: 'An exception that rolls the transaction back, and whose message the user sees.',
  },
  kind: true,
  tag: 'kind',
  attributes: CLASS_ATTRIBUTES,
  content: JAVADOC,
  children: { constants: { of: [CONSTANT] }, members: { of: [PROPERTY] } },
});

export const SERVICES = table({
  elements: { services: 'A file of services, value objects and exceptions.' },
  children: { services: { of: [SERVICE] }, valueClasses: { of: [VALUE_CLASS] } },
});
