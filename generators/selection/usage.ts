import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'selection',
  summary: 'Add a selection, or more options to one',
  arguments: { name: 'the selection' },
  options: { options: { value: '<A,B>', description: 'the options to add' }, ...EDITING },
  examples: ['State --options DRAFT,PRINTED'],
});
