import { defineUsage, WRITING } from '../usage.js';

const PORT = { port: { value: '<port>', description: 'its port; by default 8080' } } as const;

export const RUN_USAGE = defineUsage({
  name: 'run',
  summary: 'Generate, build and start the application',
  options: { ...PORT, ...WRITING },
  examples: ['--port 9000'],
});

export const DEV_USAGE = defineUsage({
  name: 'dev',
  summary: 'Run the application, and show each change as it is saved',
  options: PORT,
  examples: ['--port 9000'],
});
