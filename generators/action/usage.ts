import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'action',
  summary: 'Add an action that opens a grid, and its button',
  arguments: { name: 'the action' },
  options: {
    grid: { value: '<grid>', description: 'the grid that it opens' },
    from: { value: '<grid>', description: 'the grid that gets its button, or none' },
    via: { value: '<field>', description: 'the reference from the opened rows to the selected one' },
    where: {
      value: '<condition>',
      description: "a condition in place of that; the button gives :x the selected row's x",
    },
    title: { value: '<title>', description: 'the title of the button' },
    roles: { value: '<a,b>', description: 'the roles that may open it' },
    ...EDITING,
  },
  examples: ['booksOf --grid BookGrid --from AuthorGrid --via author'],
});
