import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'role',
  summary: 'Add a role, or allow one more',
  arguments: { name: 'the role' },
  options: {
    allow: {
      value: '<[kind:]name>',
      repeatable: true,
      description: 'a grid, form, action, entity, service or controller, or Owner.operation',
    },
    ...EDITING,
  },
  examples: ['librarian --allow BookGrid --allow entity:Author --allow Lending.lend'],
});
