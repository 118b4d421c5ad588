type Json = Record<string, unknown>;

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const FILES = { content: { 'text/csv': {}, [XLSX]: {} } };

const text = { type: 'string' };
const optionalText = { type: ['string', 'null'] };
const count = { type: 'integer', minimum: 0 };
const flag = { type: 'boolean' };
const list = (items: Json): Json => ({ type: 'array', items });
const object = (properties: Json): Json => ({ type: 'object', properties });
const parameter = (name: string, description: string, schema: Json = text): Json => ({
  name,
  in: 'query',
  description,
  schema,
});

export const EXPORT_ANSWER: Json = FILES;

export const EXPORT_REQUEST: Json = {
  parameters: [
    parameter('search', 'The body of a search, as JSON.'),
    parameter('format', 'It is CSV unless given.', { enum: ['csv', 'xlsx'] }),
    parameter('zone', 'The time zone in which a workbook shows instants.'),
  ],
};

export const IMPORT_REQUEST: Json = {
  requestBody: { required: true, ...FILES },
  parameters: [
    parameter('preview', 'Checks the file, and stores nothing.', flag),
    parameter('updateBy', 'The unique field by which rows name stored records.'),
    parameter('columns', 'The fields of the columns, as a JSON list, or an object by heading.'),
    parameter('decimal', 'The decimal separator.', { enum: ['point', 'comma'] }),
    parameter('dates', 'Whether the day or the month is first.', { enum: ['dmy', 'mdy'] }),
    parameter('zone', 'The time zone of times that name none.'),
    parameter('sheet', 'The name of the sheet.'),
    parameter('headerRow', 'The number of the header row, or 0 for none.', count),
    parameter('encoding', 'The encoding of a CSV file.'),
    parameter('separator', 'The separator of a CSV file.'),
    parameter('filter', 'The filter of a search, as JSON.'),
  ],
};

export const IMPORT_ANSWER: Json = {
  content: {
    'application/json': { schema: { $ref: '#/components/schemas/ImportReport' } },
    'application/x-ndjson': {},
  },
};

/** Only a preview has the parts from `errors` on. */
export const IMPORT_REPORT: Json = object({
  rows: count,
  created: count,
  updated: count,
  unchanged: count,
  ignored: list(text),
  errors: list(object({ row: count, column: optionalText, field: optionalText, value: optionalText, message: text })),
  hasMoreErrors: flag,
  questions: list(object({ name: text, message: text, answers: list(object({ value: text, label: text })) })),
  layout: object({
    sheet: optionalText,
    sheets: list(text),
    headerRow: count,
    columns: list(object({ heading: text, field: optionalText, samples: list(text) })),
    fields: list(object({ key: text, title: text, readOnly: flag })),
    uniqueFields: list(object({ key: text, title: text })),
  }),
});
