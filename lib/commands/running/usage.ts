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

export const SAMPLE_USAGE = defineUsage({
  name: 'sample',
  summary: 'Fill the development database with made-up rows',
  options: {
    rows: { value: '<count>', description: 'how many rows each entity gets; by default 20' },
    seed: { value: '<seed>', description: 'the same seed gives the same rows; by default 1' },
    remote: { description: 'allow a database on another machine' },
  },
  examples: ['--rows 100 --seed 7'],
});
