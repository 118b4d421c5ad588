import { table } from './table.js';

// What both entities and services have.

export const JAVADOC = { documentation: { type: 'documentation', description: 'Its Javadoc.' } } as const;

const OPERATION_PARAMETER = table({
  elements: { parameter: 'A parameter of the operation.' },
  attributes: {
    name: { type: 'name', required: true, description: 'Its name in Java.' },
    type: { type: 'name', required: true, description: 'Its type, such as `string`, `Book` or `list[Book]`.' },
    nullable: { type: 'boolean', default: false, description: 'The operation accepts null for it.' },
  },
});

export const OPERATION = table({
  elements: { operation: 'A method whose body you write.' },
  kind: true,
  attributes: {
    name: { type: 'name', required: true, description: 'Its name in Java.' },
    returns: { type: 'name', otherwise: '`void`', description: 'The type of its result.' },
    throws: { type: 'names', description: 'The exceptions of the model that it can throw.' },
    static: {
      type: 'boolean',
      default: false,
      description: "The method belongs to the entity's class, not to a record.",
    },
  },
  content: JAVADOC,
  children: { parameters: { of: [OPERATION_PARAMETER] } },
});

export const CONSTANT = table({
  elements: { constant: 'A constant of the Java class.' },
  attributes: {
    name: { type: 'name', required: true, description: 'Its name in Java.' },
    type: { type: 'name', required: true, description: 'A field type or a selection.' },
    value: { type: 'literal', required: true, description: "Its value, written like a field's `default`." },
  },
});
