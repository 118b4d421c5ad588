// @ts-check

/** @param {string | undefined} text */
const inCell = (text) => (text ?? '').replace(/[\\|<]/g, '\\$&').replace(/\s*\n\s*/g, ' ');

/** @param {import('generator-ivif').Field} field */
function describeField(field) {
  const target = field.kind === 'value' ? field.selection?.name : field.target.name;
  const type = target ? `${field.type} of ${target}` : field.type;
  return `| ${field.name} | ${type} | ${field.required ? 'yes' : ''} | ${inCell(field.help ?? field.title)} |`;
}

/** @param {import('generator-ivif').Entity} entity */
function describeEntity({ name, table, documentation, fields }) {
  return [
    `## ${name}`,
    `${documentation ?? ''} Its table is \`${table}\`.`.trim(),
    ['| Field | Type | Required | Meaning |', '| --- | --- | --- | --- |', ...fields.map(describeField)].join('\n'),
  ].join('\n\n');
}

/** @type {import('generator-ivif').Cartridge} */
export default {
  name: 'data-dictionary',
  generate: ({ model, project }) => [
    {
      path: 'docs/data-dictionary.md',
      content: `${[`# The data of ${project.name}`, ...model.entities.map(describeEntity)].join('\n\n')}\n`,
      owner: 'generator',
    },
  ],
};
