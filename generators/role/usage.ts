import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'role',
  summary: 'Add a role, or allow one more',
  arguments: { name: 'the role' },
  options: {
    allow: {
      value: '<[kind:]name>',
      repeatable: true,
      description: 'a grid, form, action, entity, service or controller, or Owner.operation, or Entity.field',
    },
    access: { value: '<read,create,update,delete>', description: 'what it may do with those entities and fields' },
    where: { value: '<condition>', description: 'the rows of those entities for which that holds' },
    ...EDITING,
  },
  examples: [
    'librarian --allow BookGrid --allow entity:Author --allow Lending.lend',
    "reader --allow Loan --access read --where '$record.borrower = $user'",
    'chief --allow Book.price',
  ],
});
