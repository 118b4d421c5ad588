import { defineUsage, EDITING } from '../../lib/commands/usage.js';
import { IMPORT_OPTIONS } from '../../lib/importers/options.js';

export const usage = defineUsage({
  name: 'import',
  summary: 'Add the entities of a database or of a JDL file to the model',
  arguments: { source: "a JDL file, or a database's address" },
  options: { ...IMPORT_OPTIONS, ...EDITING },
  examples: ['shop.jdl', 'postgresql://ada@localhost:5432/shop'],
});
