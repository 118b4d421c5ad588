type Json = Record<string, unknown>;

const label = { type: ['string', 'null'] };
const count = { type: 'integer', minimum: 0 };

const CHANGES = {
  type: 'array',
  items: {
    type: 'object',
    properties: {
      field: { type: 'string' },
      from: {},
      to: {},
      fromLabel: label,
      toLabel: label,
      secret: { type: 'boolean' },
    },
  },
};

const ITEM = {
  type: 'object',
  properties: {
    collection: { type: 'string' },
    key: {},
    label,
    kind: { enum: ['add', 'update', 'remove'] },
    changes: CHANGES,
  },
};

const ENTRY = {
  type: 'object',
  properties: {
    at: { type: 'string', format: 'date-time' },
    by: label,
    kind: { enum: ['create', 'update', 'delete'] },
    changes: CHANGES,
    items: { type: 'array', items: ITEM },
  },
};

/** The answer of a form's `history`. */
export const HISTORY_SCHEMA: Json = {
  type: 'object',
  properties: { results: { type: 'array', items: ENTRY }, total: count, limit: count, offset: count },
};

export const HISTORY_PAGING: Json[] = ['limit', 'offset'].map((name) => ({ name, in: 'query', schema: count }));
