import { defineUsage } from '../usage.js';

const PATHS = { 'path...': "model files or folders; without any, the project's model" };
const FOR_UI = {
  ui: { value: '<ui>', description: "check for vue or angularjs; by default the project's, or else vue" },
} as const;

export const CHECK_USAGE = defineUsage({
  name: 'check',
  summary: 'Report the faults of a model',
  arguments: PATHS,
  options: { json: { description: 'print them as JSON' }, ...FOR_UI },
  examples: ['models/core models/sales'],
});

export const MODEL_USAGE = defineUsage({
  name: 'model',
  summary: 'Show the resolved model',
  arguments: PATHS,
  options: {
    json: { description: 'the same as --format json' },
    format: { value: '<format>', description: 'text, json, mermaid, states or access' },
    ...FOR_UI,
  },
  examples: ['--format mermaid'],
});
