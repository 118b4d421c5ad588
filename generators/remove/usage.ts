import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'remove',
  summary: 'Remove something',
  arguments: { name: 'Name or Owner.name, after kind: if need be' },
  options: { cascade: { description: 'also remove what depends on it' }, ...EDITING },
  examples: ['Book.price --cascade'],
});
