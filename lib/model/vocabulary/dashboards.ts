import { QUERY } from './queries.js';
import { table } from './table.js';
import { PATH_ATTRIBUTES, VIEW_ATTRIBUTES } from './view-attributes.js';

export const AGGREGATES = ['count', 'sum', 'average', 'min', 'max'] as const;
export const CHARTS = ['bar-chart', 'line-chart', 'pie-chart'] as const;

const TILE_ATTRIBUTES = {
  name: { type: 'name', required: true, description: 'Its name within the dashboard.' },
  title: { type: 'text', otherwise: 'its name in words', description: 'Its heading.' },
  'col-span': {
    type: 'integer',
    otherwise: '3 for a figure, else 6',
    description: "How many of the dashboard's 12 columns it takes.",
  },
} as const;

const FIGURE_ATTRIBUTES = {
  ...TILE_ATTRIBUTES,
  entity: { type: 'name', subject: true, required: true, description: 'The entity whose records it sums up.' },
  aggregate: {
    type: 'choice',
    values: AGGREGATES,
    otherwise: '`sum` with `of`, else `count`',
    description: 'What is worked out from the records.',
  },
  of: { type: 'name', subject: true, description: 'The number to aggregate: a field, or a path through relations.' },
  unit: { type: 'text', description: 'What stands after a value, such as `kg` or `€`.' },
  grid: {
    type: 'name',
    subject: true,
    otherwise: "the entity's first grid of all its records",
    description: "The grid that a click opens, or `none`. That grid's own query narrows the value too.",
  },
} as const;

const { where, orderBy, parameters } = QUERY.children;

export const FIGURE = table({
  elements: { figure: 'One number, such as a count or a sum.' },
  tag: 'kind',
  kind: 'tile',
  attributes: FIGURE_ATTRIBUTES,
  children: { where, parameters },
});

export const CHART = table({
  elements: {
    'bar-chart': 'A bar for each group of records.',
    'line-chart': 'A line with a point for each group of records.',
    'pie-chart': 'A slice for each group of records.',
  },
  tag: 'kind',
  kind: 'tile',
  exactlyOneOf: ['group-by', 'by-month'],
  attributes: {
    ...FIGURE_ATTRIBUTES,
    'group-by': { type: 'name', subject: true, description: 'The field or path whose values make the groups.' },
    'by-month': {
      type: 'name',
      subject: true,
      description: 'The date, or date and time, whose months make the groups.',
    },
    limit: {
      type: 'integer',
      otherwise: '8 for a pie, else 12',
      description: 'The most groups that are drawn, up to 120. The others are summed up beside them.',
    },
  },
  children: { where, parameters },
});

const SHORT_COLUMN = table({
  elements: { column: 'A column of the grid that the short grid shows. Without any, it shows them all.' },
  attributes: { ref: PATH_ATTRIBUTES.ref },
});

export const SHORT_GRID = table({
  elements: { 'short-grid': 'The first few rows of a grid, with a link to all of them.' },
  tag: 'kind',
  kind: 'tile',
  attributes: {
    ...TILE_ATTRIBUTES,
    grid: { type: 'name', subject: true, required: true, description: 'The grid whose rows it shows.' },
    limit: { type: 'integer', default: 5, description: 'The most rows that it shows, up to 120.' },
  },
  children: { columns: { of: [SHORT_COLUMN] }, where, orderBy, parameters },
});

export const DASHBOARD = table({
  elements: { dashboard: 'A page of figures, charts and short grids.' },
  kind: true,
  attributes: {
    name: VIEW_ATTRIBUTES.name,
    title: VIEW_ATTRIBUTES.title,
    home: { type: 'boolean', description: 'It is the home page of those who may open it.' },
    'roles-allowed': VIEW_ATTRIBUTES['roles-allowed'],
    menu: VIEW_ATTRIBUTES.menu,
    'in-menu': VIEW_ATTRIBUTES['in-menu'],
  },
  children: { tiles: { of: [FIGURE, CHART, SHORT_GRID] } },
});
