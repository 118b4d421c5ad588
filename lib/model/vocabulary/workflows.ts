import { table } from './table.js';

export const TRANSITION = table({
  elements: { transition: 'A way in which the state can change. A field that has any changes in no other way.' },
  kind: true,
  attributes: {
    name: { type: 'name', required: true, description: 'Its name. The hook of `send` is `onSend`.' },
    from: { type: 'names', required: true, description: 'The options that it starts from.' },
    to: { type: 'name', subject: true, required: true, description: 'The option that it leads to.' },
    title: { type: 'text', otherwise: 'its name in words', description: 'The text of its button.' },
    confirm: { type: 'text', description: 'A question that the user must agree to after pressing that button.' },
    'roles-allowed': {
      type: 'names',
      member: 'roles',
      otherwise: 'whoever may change the field',
      description: 'The roles that may make it.',
    },
    if: {
      type: 'expression',
      member: 'condition',
      description: 'What must hold of `$record`, as it would be saved. It is written like a `<check>`.',
    },
  },
});
