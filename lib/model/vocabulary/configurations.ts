import { table } from './table.js';

export const SETTING = table({
  elements: {
    'base-package': "The Java package of the application, in place of the project's.",
    'angular-module-name': 'The name of the AngularJS module, which is otherwise `app`.',
    'angular-module-import': 'An AngularJS module that the application requires. There can be several.',
    'default-screens': 'With `false`, entities get no screens of their own.',
    languages:
      'The languages of the screens and messages, such as `en de`. The first is the one that the model is written in.',
    migrations: 'With `false`, the schema is left to you, as for a database that exists already.',
    querydsl: "With `true`, each entity gets QueryDSL's `Q` class, and a search takes a predicate.",
    'ivif-api':
      "With `true`, entities, services and searches have the Java members that IVIF's own generator gave them.",
  },
  tag: 'name',
  attributes: { value: { type: 'name', required: true, description: 'The value of the setting.' } },
});

export const UML_PROPERTY = table({
  elements: { property: "One of AndroMDA's properties, which say how a UML model is read." },
  located: true,
  attributes: {
    name: { type: 'name', required: true, description: 'The name of the property.' },
    value: { type: 'literal', otherwise: 'the text inside', description: 'Its value.' },
  },
  content: { text: { type: 'content', description: 'Its value, unless the attribute gives it.' } },
});

export const CONFIGURATIONS = table({
  elements: { configurations: 'A file of settings.' },
  children: { settings: { of: [SETTING] }, properties: { of: [UML_PROPERTY] } },
});
