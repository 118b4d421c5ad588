import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'rename',
  summary: 'Rename something, and every reference to it',
  arguments: { name: 'Name or Owner.name, after kind: if need be', new: 'its new name' },
  options: EDITING,
  examples: ['Book Novel', 'Book.title heading'],
});
