export const ROLES_ALLOWED = {
  type: 'names',
  member: 'roles',
  otherwise: 'everyone who is logged in',
  description: 'The roles that may use it.',
} as const;

export const VIEW_ATTRIBUTES = {
  name: { type: 'name', required: true, description: 'Its name, which also gives it its address.' },
  entity: { type: 'name', subject: true, required: true, description: 'The entity whose records it shows.' },
  title: { type: 'text', otherwise: 'its name in words', description: 'Its heading, and its entry in the menu.' },
  'roles-allowed': ROLES_ALLOWED,
  menu: { type: 'text', trait: true, description: 'The group of the menu that it is in.' },
  'in-menu': {
    type: 'boolean',
    default: true,
    member: 'notInMenu',
    trueWhen: false,
    trait: true,
    description: 'With `false`, only actions and links lead to it.',
  },
} as const;

export const PATH_ATTRIBUTES = {
  ref: {
    type: 'name',
    subject: true,
    required: true,
    description: 'A field, or a path through relations such as `author.name`.',
  },
  from: {
    type: 'name',
    otherwise: '`$record`',
    description: "The alias, declared in the query's `<from>`, at which the path starts.",
  },
} as const;
