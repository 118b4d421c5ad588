import { defineUsage, EDITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'transition',
  summary: 'Add a transition between the states of an entity',
  arguments: { entity: 'the entity', name: 'the transition' },
  options: {
    field: { value: '<field>', description: 'the enum field that holds the state' },
    initial: { value: '<OPTION>', description: 'the state that a record starts in, if the field has no default' },
    from: { value: '<A,B>', description: 'the states that it starts from' },
    to: { value: '<OPTION>', description: 'the state that it leads to' },
    if: { value: '<condition>', description: 'what must hold of $record' },
    title: { value: '<title>', description: 'the title of its button' },
    confirm: { value: '<question>', description: 'what the user must agree to first' },
    roles: { value: '<a,b>', description: 'the roles that may make it' },
    ...EDITING,
  },
  examples: ['Book print --from DRAFT --to PRINTED --roles editor'],
});
