import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'dashboard',
  summary: 'Add a dashboard, or a figure, a chart or a short grid to one',
  arguments: { name: 'the dashboard' },
  options: {
    title: { value: '<title>', description: 'its title' },
    home: { description: 'make it the home page', negation: 'do not' },
    roles: { value: '<a,b>', description: 'the roles that may open it' },
    tile: { value: '<name>', description: 'the name of a tile to add' },
    kind: { value: '<kind>', description: 'figure, bar-chart, line-chart, pie-chart or short-grid' },
    tileTitle: { value: '<title>', description: "the tile's heading" },
    entity: { value: '<entity>', description: 'the entity whose records it sums up' },
    aggregate: { value: '<name>', description: 'count, sum, average, min or max' },
    of: { value: '<a.b>', description: 'the number to aggregate' },
    groupBy: { value: '<a.b>', description: 'the field or path whose values make the groups of a chart' },
    byMonth: { value: '<a.b>', description: 'the date whose months do so' },
    where: { value: '<condition>', description: 'the condition that its records must meet' },
    grid: { value: '<grid>', description: 'the grid that a short grid shows, or that a click opens' },
    limit: { value: '<number>', description: 'the most groups or rows that it shows' },
    ...EDITING,
  },
  examples: [
    'Overview --home --tile books --entity Book',
    'Overview --tile prices --kind bar-chart --entity Book --aggregate average --of price --group-by author',
  ],
});
