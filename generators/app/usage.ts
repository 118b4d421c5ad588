import { defineUsage, WRITING } from '../../lib/commands/usage.js';

export const usage = defineUsage({
  name: 'new',
  summary: 'Start a project, or adopt an existing IVIF one',
  arguments: { dir: 'its folder; by default the current one' },
  options: {
    name: { value: '<name>', description: 'the name that users see' },
    package: { value: '<package>', description: 'the base Java package' },
    database: { value: '<kind>', description: 'h2, postgresql or mariadb' },
    server: { value: '<server>', description: 'quarkus or wildfly' },
    ui: { value: '<ui>', description: 'vue, or angularjs, which is no longer maintained' },
    example: { description: 'include the example, with sample rows', negation: 'leave the example out' },
    model: { value: '<path>', repeatable: true, description: 'a file or folder of existing models to copy in' },
    yes: WRITING.yes,
    force: WRITING.force,
  },
  examples: ['shop --package com.acme.shop --example', 'crm --yes --model axelor/core --model axelor/contact'],
});
