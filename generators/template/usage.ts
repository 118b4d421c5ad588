import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'template',
  summary: 'Copy a template into the project, where it overrides the original',
  arguments: { path: 'the template; without one, all are listed' },
  options: EDITING,
  examples: ['entities/accessors.java.ejs'],
});
