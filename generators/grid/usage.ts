import { defineUsage, EDITING, KEEP_SCREENS } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'grid',
  summary: 'Add a grid, or more columns to one',
  arguments: { name: 'the grid' },
  options: {
    entity: { value: '<entity>', description: 'the entity that it lists' },
    columns: { value: '<a,b.c>', description: 'its columns: fields, or paths through relations' },
    totals: { value: '<a,b>', description: 'the columns of numbers that show their sum' },
    title: { value: '<title>', description: 'its title' },
    editable: { description: 'let its rows be edited', negation: 'do not' },
    roles: { value: '<a,b>', description: 'the roles that may open it' },
    ...KEEP_SCREENS,
    ...EDITING,
  },
  examples: [
    'BookGrid --entity Book --columns title,author.name --editable --roles librarian',
    'BookGrid --totals price',
  ],
});
