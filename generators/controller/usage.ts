import { defineUsage, EDITING, KEEP_SCREENS } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'controller',
  summary: 'Add an ISML controller, or more actions and pages to one',
  arguments: { name: 'the controller' },
  options: {
    entity: { value: '<entity>', description: 'add a list, a view and an edit page for it' },
    action: { value: '<name>', description: 'add one action, written in Java unless it has a page' },
    page: { value: '<name>', description: 'the page that this action shows' },
    ...KEEP_SCREENS,
    ...EDITING,
  },
  examples: ['Books --entity Book', 'Books --action about --page About'],
});
