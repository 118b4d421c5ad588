import { defineUsage, EDITING, KEEP_SCREENS } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'relation',
  summary: 'Add a relation, with one end or both, or the missing end of one',
  arguments: { entity: 'the entity that it starts from' },
  options: {
    to: { value: '<entity>', description: 'the entity that it leads to' },
    type: { value: '<type>', description: 'many-to-one, one-to-many, many-to-many or one-to-one' },
    name: { value: '<field>', description: 'its field; if that exists, only the inverse is added' },
    inverse: { value: '<field>', description: 'the field that leads back, or none' },
    required: { description: 'the single end must have a value', negation: 'it need not' },
    ...KEEP_SCREENS,
    ...EDITING,
  },
  examples: ['Book --to Author --inverse books --required', 'Book --name publisher --inverse books'],
});
