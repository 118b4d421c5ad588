import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'command',
  summary: 'Add an action that calls an operation, and its button',
  arguments: { name: 'the action' },
  options: {
    operation: { value: '<Service.name>', description: 'the operation that it calls' },
    from: { value: '<view>', description: 'the grid or form that gets its button, or none' },
    via: { value: '<parameter>', description: "the parameter that gets the view's record or selected rows, or none" },
    title: { value: '<title>', description: 'the title of the button' },
    confirm: { value: '<question>', description: 'what the user must agree to first' },
    roles: { value: '<a,b>', description: 'the roles that may use it' },
    ...EDITING,
  },
  examples: ['lend --operation Lending.lend --from BookGrid --roles librarian'],
});
