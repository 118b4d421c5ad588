import { EXTRA_OPTIONS } from '../../lib/commands/setup/extras.js';
import { LANGUAGES_OPTION } from '../../lib/commands/setup/languages.js';
import { CHECK, defineUsage, DRY_RUN, WRITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'generate',
  summary: 'Bring the project up to date with its model',
  options: {
    ...DRY_RUN,
    ...CHECK,
    watch: { description: 'generate again whenever the model is saved' },
    server: { value: '<server>', description: 'switch to quarkus or wildfly' },
    ui: { value: '<ui>', description: 'switch to vue or angularjs' },
    ...LANGUAGES_OPTION,
    ...EXTRA_OPTIONS,
    ...WRITING,
  },
  examples: ['--check', '--server wildfly --ui angularjs', '--shipping --monitoring', '--languages en,de'],
});
