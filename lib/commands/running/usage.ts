import { defineUsage, WRITING } from '../usage.js';

export const RUN_USAGE = defineUsage({
  name: 'run',
  summary: 'Generate, build and start the application',
  options: { port: { value: '<port>', description: 'its port; by default 8080' }, ...WRITING },
  examples: ['--port 9000'],
});
