import { defineUsage, EDITING, KEEP_SCREENS } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'entity',
  summary: 'Add an entity, or more fields to one',
  arguments: { name: 'the entity' },
  options: {
    field: {
      value: '<name:type[:flag]>',
      repeatable: true,
      description: 'a field; a flag is required, unique, id, display-name or attribute=value',
    },
    checkIf: { value: '<expression>', repeatable: true, description: 'what must hold for $record to be saved' },
    checkMessage: {
      value: '<text>',
      repeatable: true,
      description: 'what the user is told when a --check-if does not hold',
    },
    history: { description: 'record who changes what', negation: 'stop recording it' },
    grid: { description: 'give a new entity a grid and a form to edit', negation: 'leave it the default ones' },
    format: { value: '<format>', description: 'xml or isml, for a new entity' },
    table: { value: '<table>', description: 'its table' },
    menu: { value: '<group>', description: 'its group in the menu' },
    ...KEEP_SCREENS,
    ...EDITING,
  },
  examples: [
    'Book --field title:string:required --field price:decimal:min=0',
    'Book --field author:Author --field state:enum:options=DRAFT,PRINTED',
    'Member --history --field pin:string:hashed --field iban:string:encrypted',
    "Line --field 'amount:decimal:computed=$record.quantity * $record.price'",
  ],
});
