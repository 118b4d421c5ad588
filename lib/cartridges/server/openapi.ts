import type { Field, ValueType } from '../../model/domain.js';
import type { Model } from '../../model/model.js';
import { lastField } from '../../model/paths.js';
import { isNumeric, isTemporal } from '../../model/types.js';
import type { Form, Grid, Rows } from '../../model/views.js';
import { routeOf } from './resources.js';

type Json = Record<string, unknown>;

const ref = (name: string): Json => ({ $ref: `#/components/schemas/${name}` });
const listOf = (items: Json): Json => ({ type: 'array', items });
const objectOf = (properties: Json): Json => ({ type: 'object', properties });
const json = (schema: Json): Json => ({ content: { 'application/json': { schema } } });
const inQuery = (name: string, description: string): Json => ({
  name,
  in: 'query',
  description,
  schema: { type: 'string' },
});

/** Long and decimal values that a JavaScript number cannot hold travel as strings. */
const VALUE_SCHEMAS: Record<string, Json> = {
  boolean: { type: ['boolean', 'null'] },
  integer: { type: ['integer', 'null'], format: 'int32' },
  long: { type: ['integer', 'string', 'null'], format: 'int64' },
  decimal: { type: ['number', 'string', 'null'] },
  float: { type: ['number', 'null'] },
  double: { type: ['number', 'null'] },
  date: { type: ['string', 'null'], format: 'date' },
  datetime: { type: ['string', 'null'], format: 'date-time' },
  uuid: { type: ['string', 'null'], format: 'uuid' },
  binary: {
    type: ['object', 'null'],
    properties: { size: { type: 'integer' }, data: { type: 'string', contentEncoding: 'base64', writeOnly: true } },
  },
};

const PROBLEM = objectOf({
  title: { type: 'string' },
  status: { type: 'integer' },
  detail: { type: 'string' },
  errors: listOf(
    objectOf({ row: { type: 'integer' }, field: { type: ['string', 'null'] }, message: { type: 'string' } }),
  ),
});

/** Describes the routes of grids and forms. It has a line for each entry, so that a change of one view is a small diff. */
export function openApiDocument(model: Model, title: string): string {
  const views = [...model.grids, ...model.forms];
  const paths = views.flatMap((view) =>
    Object.entries(operationsOf(view)).map(([route, item]): [string, Json] => [`/api/${routeOf(view)}/${route}`, item]),
  );
  const schemas = views.map((view): [string, Json] => [
    `${view.name}Row`,
    rowSchema(view, view.kind === 'form' ? view : undefined),
  ]);
  const lines = (entries: [string, Json][]): string =>
    `{\n${entries.map(([key, value]) => `    ${JSON.stringify(key)}: ${JSON.stringify(value)}`).join(',\n')}\n  }`;
  const problem = {
    description: 'The request is refused.',
    content: { 'application/problem+json': { schema: ref('Problem') } },
  };
  return `{
  "openapi": "3.1.0",
  "info": ${JSON.stringify({ title, version: '1' })},
  "security": [{"basic": []}],
  "paths": ${lines(paths)},
  "components": {"securitySchemes": {"basic": {"type": "http", "scheme": "basic"}}, "responses": ${JSON.stringify({ Problem: problem })}, "schemas": ${lines([['Problem', PROBLEM], ...schemas])}}
}
`;
}

function operationsOf(view: Grid | Form): Record<string, Json> {
  const row = ref(`${view.name}Row`);
  const operation = (verb: string, answer: Json, request: Json = {}): Json => ({
    tags: [view.name],
    operationId: verb + view.name,
    ...request,
    responses: { 200: { description: 'Done.', ...answer }, default: { $ref: '#/components/responses/Problem' } },
  });
  const save = view.editable && {
    save: { post: operation('save', json(listOf(row)), { requestBody: json(listOf(row)) }) },
  };
  if (view.kind === 'form')
    return {
      load: { get: operation('load', json(row), { parameters: [inQuery('key', 'The key, as a JSON object.')] }) },
      ...save,
    };
  const count = { type: 'integer', minimum: 0 };
  return {
    search: {
      post: operation('search', json(objectOf({ results: listOf(row), total: count, limit: count, offset: count })), {
        requestBody: json(searchSchema(view, count)),
      }),
    },
    export: {
      get: operation(
        'export',
        { content: { 'text/csv': {} } },
        { parameters: [inQuery('search', 'The body of a search, as JSON.')] },
      ),
    },
    ...save,
  };
}

function valueSchema({ type, selection }: ValueType): Json {
  if (selection)
    return {
      enum: [...selection.options.map(({ value }) => (selection.storedAs === 'integer' ? Number(value) : value)), null],
    };
  return VALUE_SCHEMAS[type] ?? { type: ['string', 'null'] };
}

function fieldSchema(field: Field): Json {
  return field.kind === 'value' ? valueSchema(field) : { description: `The key of a ${field.target.name}.` };
}

function rowSchema({ slots }: Rows, form?: Form): Json {
  const values = slots
    .filter(({ inRow, editable }) => inRow || editable)
    .flatMap(({ key, path, labelled, inRow }): [string, Json][] => [
      [key, { ...fieldSchema(lastField(path)), ...(!inRow && { writeOnly: true }) }],
      ...(labelled ? [[`${key}_$label`, { type: ['string', 'null'], readOnly: true }] as [string, Json]] : []),
    ]);
  const link = objectOf({ value: {}, label: { type: ['string', 'null'], readOnly: true } });
  const collections = (form?.collections ?? []).map(({ field, rows }) => [
    field.name,
    listOf(rows ? rowSchema(rows) : link),
  ]);
  return objectOf({
    ...Object.fromEntries([...values, ...collections]),
    $delete: { type: 'boolean', writeOnly: true },
  } as Json);
}

function searchSchema(grid: Grid, count: Json): Json {
  const filters = grid.slots
    .filter(({ filterable }) => filterable)
    .map(({ key, path }) => {
      const field = lastField(path);
      const value = fieldSchema(field);
      return [
        key,
        isNumeric(field.type) || isTemporal(field.type)
          ? { anyOf: [value, objectOf({ from: value, to: value })] }
          : value,
      ];
    });
  const actions = grid.actions.map(({ name, query }) => {
    const given = query.parameters.filter(({ source }) => source.kind === 'caller');
    return [
      name,
      objectOf(
        Object.fromEntries(
          given.map((parameter) => [
            parameter.name,
            parameter.type.kind === 'value' && !parameter.type.list ? valueSchema(parameter.type) : {},
          ]),
        ),
      ),
    ];
  });
  const sortable = grid.slots.filter((slot) => slot.sortable).map(({ key }) => key);
  return objectOf({
    limit: count,
    offset: count,
    sorting: objectOf({ ref: { enum: [...sortable, null] }, type: { enum: ['asc', 'desc'] } }),
    filter: objectOf(
      Object.fromEntries([
        ...filters,
        ...grid.filterParameters.map(({ name, type }) => [name, valueSchema(type)]),
        ...actions,
      ]) as Json,
    ),
  });
}
