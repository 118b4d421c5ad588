import { QUERY_PARAMETER } from './queries.js';
import { table } from './table.js';

export const GRANT_TARGETS = ['grid', 'form', 'dashboard', 'action', 'entity', 'service', 'controller'] as const;

const ROLE = table({
  elements: { role: 'A role that accounts can have.' },
  kind: true,
  attributes: {
    name: { type: 'name', required: true, description: 'Its name, of letters, digits and `_ . : -`.' },
    'renamed-from': { type: 'text', description: 'Its former name, so that the accounts that had it keep it.' },
  },
  content: { documentation: { type: 'documentation', description: 'A note for those who read the model.' } },
});

export const RIGHTS = ['read', 'create', 'update', 'delete'] as const;

const ROWS = table({
  elements: { where: 'The condition that a record must meet for the rule to hold.' },
  located: true,
  content: { jpql: { type: 'content', description: 'JPQL over `$record` and `$user`.' } },
});

export const GRANT = table({
  elements: {
    allow:
      "A user needs any one of these roles. Several rules on one thing add up, and so does a view's own `roles-allowed`.",
    'permit-all': "The view or the controller's action needs no login. This wins over `<allow>`.",
    'deny-all': 'No one may use it. This wins over `<allow>` and `<permit-all>`.',
    'run-as': 'While the service or controller runs, its caller has this role and no other.',
  },
  tag: 'effect',
  exactlyOneOf: GRANT_TARGETS,
  attributes: {
    roles: { type: 'names', required: true, on: ['allow'], description: 'The roles that are allowed.' },
    role: { type: 'names', required: true, on: ['run-as'], description: 'The role that it runs as.' },
    grid: { type: 'name', subject: true, description: 'The grid that the rule is about.' },
    form: { type: 'name', description: 'The form that the rule is about.' },
    dashboard: { type: 'name', subject: true, description: 'The dashboard that the rule is about.' },
    action: { type: 'name', subject: true, description: 'The action that the rule is about.' },
    entity: { type: 'name', subject: true, description: 'The entity that the rule is about.' },
    service: { type: 'name', subject: true, description: 'The service that the rule is about.' },
    controller: { type: 'name', subject: true, description: 'The controller that the rule is about.' },
    operation: { type: 'name', subject: true, description: 'One operation of that entity, service or controller.' },
    field: {
      type: 'literal',
      subject: true,
      on: ['allow', 'permit-all', 'deny-all'],
      description: 'One field of that entity. It is closed to the roles that no rule on it names.',
    },
    access: {
      type: 'choices',
      values: RIGHTS,
      on: ['allow'],
      otherwise: 'all four',
      description: 'What the roles may do with the records of that entity, or with its field.',
    },
  },
  children: {
    where: { of: [ROWS], single: 'optional', on: ['allow'] },
    parameters: { of: [QUERY_PARAMETER], on: ['allow'] },
  },
});

export const SECURITY = table({
  elements: { security: 'A file of roles, and of rules on who may use what.' },
  children: { roles: { of: [ROLE] }, grants: { of: [GRANT] } },
});
