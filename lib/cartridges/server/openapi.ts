import { DENY_ALL } from '../../model/access.js';
import type { Field, ValueType } from '../../model/domain.js';
import type { Model } from '../../model/model.js';
import { lastField, writtenFields } from '../../model/paths.js';
import { showsHistory } from '../../model/recording.js';
import { isNumeric, isTemporal } from '../../model/types.js';
import type { Form, Grid, Rows } from '../../model/views.js';
import { FOLDERS, type OutputFile } from '../cartridge.js';
import { HISTORY_PAGING, HISTORY_SCHEMA } from './openapi-history.js';
import { EXPORT_ANSWER, EXPORT_REQUEST, IMPORT_ANSWER, IMPORT_REPORT, IMPORT_REQUEST } from './openapi-spreadsheets.js';
import { routeOf } from './resources.js';

export type Json = Record<string, unknown>;

export const ref = (name: string): Json => ({ $ref: `#/components/schemas/${name}` });
export const listOf = (items: Json): Json => ({ type: 'array', items });
export const objectOf = (properties: Json): Json => ({ type: 'object', properties });
export const json = (schema: Json): Json => ({ content: { 'application/json': { schema } } });
export const inQuery = (name: string, description: string): Json => ({
  name,
  in: 'query',
  description,
  schema: { type: 'string' },
});

const KEY = inQuery('key', 'The key, as a JSON object.');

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
    properties: {
      size: { type: 'integer' },
      name: { type: 'string' },
      type: { type: 'string' },
      data: { type: 'string', contentEncoding: 'base64', writeOnly: true },
    },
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

/** A document for each view, and one with what they share. The server joins them. */
export function openApiFiles({ grids, forms }: Model, title: string, sharedPaths: Json): OutputFile[] {
  const problem = {
    description: 'The request is refused.',
    content: { 'application/problem+json': { schema: ref('Problem') } },
  };
  const shared = {
    info: { title, version: '1' },
    security: [{ basic: [] }],
    paths: sharedPaths,
    components: {
      securitySchemes: { basic: { type: 'http', scheme: 'basic' } },
      responses: { Problem: problem },
      schemas: { Problem: PROBLEM, ImportReport: IMPORT_REPORT },
    },
  };
  const usable = [...grids, ...forms].filter(({ roles, guards }) => ![roles, ...guards].flat().includes(DENY_ALL));
  return [
    descriptionFile('openapi', shared),
    ...usable.map((view) =>
      descriptionFile(`ivif/${view.kind}s/${view.name}`, {
        paths: Object.fromEntries(
          Object.entries(operationsOf(view)).map(([route, item]) => [`/api/${routeOf(view)}/${route}`, item]),
        ),
        components: { schemas: { [`${view.name}Row`]: rowSchema(view, view.kind === 'form' ? view : undefined) } },
      }),
    ),
  ];
}

export function descriptionFile(name: string, parts: Json): OutputFile {
  return {
    path: `${FOLDERS.generatedResources}/META-INF/${name}.json`,
    content: `${lineByLine({ openapi: '3.1.0', ...parts })}\n`,
    owner: 'generator',
  };
}

export function answering(answer: Json): Json {
  return { 200: { description: 'Done.', ...answer }, default: { $ref: '#/components/responses/Problem' } };
}

/** JSON with a line for each route and each kind of component, so that a change is a small diff. */
function lineByLine(value: unknown, indent = ''): string {
  const entries = typeof value === 'object' && value && !Array.isArray(value) ? Object.entries(value) : [];
  if (entries.length === 0 || indent.length > 2) return JSON.stringify(value);
  const lines = entries.map(([key, item]) => `${indent}  ${JSON.stringify(key)}: ${lineByLine(item, `${indent}  `)}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}

function operationsOf(view: Grid | Form): Record<string, Json> {
  const row = ref(`${view.name}Row`);
  const operation = (verb: string, answer: Json, request: Json = {}): Json => ({
    tags: [view.name],
    operationId: verb + view.name,
    ...request,
    responses: answering(answer),
  });
  const save = view.editable && {
    save: { post: operation('save', json(listOf(row)), { requestBody: json(listOf(row)) }) },
  };
  const shared = { ...save, ...helperOperations(view, operation, row) };
  if (view.kind === 'form')
    return {
      load: { get: operation('load', json(row), { parameters: [KEY] }) },
      label: {
        get: operation('labelOf', json(objectOf({ label: { type: ['string', 'null'] } })), { parameters: [KEY] }),
      },
      ...(showsHistory(view.entity) && {
        history: { get: operation('historyOf', json(HISTORY_SCHEMA), { parameters: [KEY, ...HISTORY_PAGING] }) },
      }),
      ...shared,
    };
  const count = { type: 'integer', minimum: 0 };
  const totals = view.slots.filter(({ hasTotal }) => hasTotal).map(({ key }) => [key, { type: ['number', 'string'] }]);
  return {
    search: {
      post: operation('search', json(objectOf({ results: listOf(row), total: count, limit: count, offset: count })), {
        requestBody: json(searchSchema(view, count)),
      }),
    },
    ...(totals.length > 0 && {
      totals: {
        post: operation('totalsOf', json(objectOf(Object.fromEntries(totals) as Json)), {
          requestBody: json(searchSchema(view, count)),
        }),
      },
    }),
    export: { get: operation('export', EXPORT_ANSWER, EXPORT_REQUEST) },
    ...(view.editable && { import: { post: operation('import', IMPORT_ANSWER, IMPORT_REQUEST) } }),
    ...shared,
  };
}

/** The routes that a screen needs beside its rows. */
function helperOperations(
  view: Grid | Form,
  operation: (verb: string, answer: Json, request?: Json) => Json,
  row: Json,
): Record<string, Json> {
  const collections = view.kind === 'form' ? view.collections : [];
  const slots = [
    ...view.slots,
    ...collections.flatMap(({ field, rows }) =>
      (rows?.slots ?? []).map((slot) => ({ ...slot, key: `${field.name}.${slot.key}` })),
    ),
  ];
  const files = slots.filter(({ path }) => lastField(path).type === 'binary').map(({ key }) => key);
  const references = slots
    .filter(({ path, editable }) => editable && writtenFields(path)?.at(-1)?.kind === 'toOne')
    .map(({ key }) => key);
  const pickers = [
    ...references,
    ...collections.filter(({ rows, editable }) => editable && !rows).map(({ field }) => field.name),
  ];
  const ofColumn = (names: string[], parameter: Json): Json => ({
    parameters: [{ name: 'column', in: 'path', required: true, schema: { enum: names } }, parameter],
  });
  const choices = json(listOf(objectOf({ value: {}, label: { type: ['string', 'null'] } })));
  const keys = listOf({ type: 'string' });
  const rights = objectOf({ may: keys, closed: keys, fixedWhenNew: keys, fixedWhenStored: keys, collections: {} });
  return {
    rights: { get: operation('rightsIn', json(rights)) },
    ...(view.editable && { blank: { get: operation('blank', json(row)) } }),
    ...(pickers.length > 0 && {
      'choices/{column}': {
        get: operation('choose', choices, ofColumn(pickers, inQuery('text', 'A part of the name.'))),
      },
    }),
    ...(references.length > 0 && {
      'related/{column}': {
        get: operation(
          'follow',
          json({ type: 'object' }),
          ofColumn(references, inQuery('key', 'The value of a choice, as JSON.')),
        ),
      },
    }),
    ...(files.length > 0 && {
      'download/{column}': { get: operation('download', { content: { '*/*': {} } }, ofColumn(files, KEY)) },
      'thumbnail/{column}': { get: operation('thumbnailIn', { content: { 'image/*': {} } }, ofColumn(files, KEY)) },
    }),
  };
}

export function valueSchema({ type, selection }: ValueType): Json {
  if (selection)
    return {
      enum: [...selection.options.map(({ value }) => (selection.storedAs === 'integer' ? Number(value) : value)), null],
    };
  return VALUE_SCHEMAS[type] ?? { type: ['string', 'null'] };
}

export function fieldSchema(field: Field): Json {
  return field.kind === 'value'
    ? valueSchema({ ...field, selection: field.selection ?? field.options })
    : { description: `The key of a ${field.target.name}.` };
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
    text: { type: 'string', maxLength: 200, description: 'Words that a row must have in its text columns.' },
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
