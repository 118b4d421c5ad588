import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each field's type here and in JDL. */
const FIELDS = [
  ['name', 'string', 'String'],
  ['code', 'string', 'String'],
  ['quantity', 'integer', 'Integer'],
  ['serial', 'long', 'Long'],
  ['price', 'decimal', 'BigDecimal'],
  ['active', 'boolean', 'Boolean'],
  ['startsOn', 'date', 'LocalDate'],
  ['changedAt', 'datetime', 'Instant'],
];

const namesOf = (count) => Array.from({ length: count }, (_, index) => `Thing${index}`);
const parentOf = (index) => `Thing${Math.max(0, index - 1)}`;

/** A file for each entity, with eight fields and one relation, and one for its grid and its form. */
export function writeModel(folder, count) {
  mkdirSync(folder, { recursive: true });
  const refs = [...FIELDS.map(([name]) => name), 'parent'];
  namesOf(count).forEach((name, index) => {
    const fields = FIELDS.map(([field, type]) => `<${type} name="${field}"/>`).join('\n');
    writeFileSync(
      join(folder, `${name}.xml`),
      `<entities><entity name="${name}"><long name="id" id="true" generator="auto"/>\n${fields}\n<many-to-one name="parent" ref="${parentOf(index)}"/></entity></entities>`,
    );
    writeFileSync(
      join(folder, `${name}Views.xml`),
      `<views><grid name="${name}Grid" entity="${name}">${refs.map((ref) => `<column ref="${ref}"/>`).join('\n')}</grid>
      <form name="${name}Form" entity="${name}" in-menu="false">${refs.map((ref) => `<field ref="${ref}"/>`).join('\n')}</form></views>`,
    );
  });
  return folder;
}

/** The same model for JHipster. */
export function jdl(count) {
  const names = namesOf(count);
  return [
    'application { config { baseName bench, packageName com.acme, clientFramework vue, buildTool maven } entities * }',
    ...names.map((name) => `entity ${name} { ${FIELDS.map(([field, , type]) => `${field} ${type}`).join(', ')} }`),
    `relationship ManyToOne {\n${names.map((name, index) => `${name}{parent} to ${parentOf(index)}`).join('\n')}\n}`,
    'service * with serviceClass\npaginate * with pagination\nfilter *',
  ].join('\n');
}
