import { EXTRA_OPTIONS } from '../../lib/commands/setup/extras.js';
import { LANGUAGES_OPTION } from '../../lib/commands/setup/languages.js';
import { defineUsage, WRITING } from '../../lib/commands/usage.js';
import { IMPORT_OPTIONS } from '../../lib/importers/options.js';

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
    ...LANGUAGES_OPTION,
    example: { description: 'include the example, with sample rows', negation: 'leave the example out' },
    model: { value: '<path>', repeatable: true, description: 'a file or folder of existing models to copy in' },
    from: { value: '<source>', description: "a JDL file, or a database's address, whose entities to import" },
    ...IMPORT_OPTIONS,
    ...EXTRA_OPTIONS,
    yes: WRITING.yes,
    force: WRITING.force,
  },
  examples: [
    'shop --package com.acme.shop --example',
    'shop --from shop.jdl',
    'crm --yes --model axelor/core --model axelor/contact',
  ],
});
