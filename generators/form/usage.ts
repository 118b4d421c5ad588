import { defineUsage, EDITING, KEEP_SCREENS } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'form',
  summary: 'Add a form, or more fields to one',
  arguments: { name: 'the form' },
  options: {
    entity: { value: '<entity>', description: 'the entity that it edits' },
    fields: { value: '<a,b>', description: 'its fields' },
    tab: { value: '<title>', description: 'the tab to put them on' },
    section: { value: '<title>', description: 'the section to put them in' },
    title: { value: '<title>', description: 'its title' },
    roles: { value: '<a,b>', description: 'the roles that may open it' },
    ...KEEP_SCREENS,
    ...EDITING,
  },
  examples: ['BookForm --entity Book --fields title,author', 'BookForm --fields price --tab Sale'],
});
