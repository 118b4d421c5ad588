import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'cartridge',
  summary: "Add a cartridge of your own or another's",
  arguments: { name: 'a JavaScript file, or an npm package that the project has installed' },
  options: { remove: { description: 'take it out again' }, ...EDITING },
  examples: ['./cartridges/reports.js', 'ivif-data-dictionary --remove'],
});
