import { table } from './table.js';

const JPQL = {
  standsFor: 'jpql',
  content: { jpql: { type: 'content', description: 'JPQL over `$record`.' } },
} as const;

const FROM = table({
  ...JPQL,
  elements: { from: 'The record and its joins, as in `$record left join $record.author a`.' },
});
const WHERE = table({ ...JPQL, elements: { where: 'The condition that a row must meet.' } });
const ORDER_BY = table({
  ...JPQL,
  elements: { 'default-order-by': 'The order of the rows until the user sorts them.' },
});

export const QUERY_PARAMETER = table({
  elements: { parameter: 'The value that the server gives a parameter of the query.' },
  attributes: {
    name: { type: 'name', required: true, description: 'The name that the query has as `:name`.' },
    value: {
      type: 'literal',
      required: true,
      description: 'A fixed value, or Java code, in which `$inject(com.example.Rules)` is a bean of that class.',
    },
  },
});

export const QUERY = table({
  elements: { query: 'Which rows are shown, and in what order.' },
  children: {
    from: { of: [FROM], single: 'optional' },
    where: { of: [WHERE], single: 'optional' },
    orderBy: { of: [ORDER_BY], single: 'optional' },
    parameters: { of: [QUERY_PARAMETER] },
  },
});
