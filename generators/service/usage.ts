import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'service',
  summary: 'Add a service, or more operations to one',
  arguments: { name: 'the service' },
  options: {
    operation: { value: '<signature>', repeatable: true, description: 'an operation; ? marks a nullable parameter' },
    uses: { value: '<a,b>', description: 'the entities and services that are injected' },
    exposed: { value: '<a,b>', description: 'the operations that answer over HTTP' },
    schedule: { value: '<name=cron>', repeatable: true, description: 'an operation, and when it runs by itself' },
    ...EDITING,
  },
  examples: [
    'Lending --uses Book --operation "lend(book:Book, note:string?):date"',
    'Lending --operation remind --schedule "remind=0 7 * * *"',
  ],
});
