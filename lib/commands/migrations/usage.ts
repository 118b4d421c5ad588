import { defineUsage, DRY_RUN, WRITING } from '../usage.js';

export const MIGRATION_USAGE = defineUsage({
  name: 'migration',
  summary: 'List, squash or undo migrations, or start one of your own',
  arguments: {
    action: 'list, squash, undo or new; by default list',
    name: 'for new, what the migration does; for squash, the version to start at, even if it is committed',
  },
  options: {
    draft: { description: "with new, start from the generator's SQL for the change that the model has now" },
    ...DRY_RUN,
    ...WRITING,
  },
  examples: ['list', 'squash', 'undo', 'new fill_in_countries'],
});
