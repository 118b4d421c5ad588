import { readdirSync, readFileSync } from 'node:fs';
import { FIELD_TYPES, RELATION_TYPES } from '../../dist/lib/model/types.js';
import { NUMBERS, VALUES } from '../../dist/lib/model/vocabulary/fields.js';
import { IVIF_ROOTS } from '../../dist/lib/model/vocabulary/roots.js';
import { childTables, namesOf, tablesUnder } from '../../dist/lib/model/vocabulary/table.js';
import { defaultOf } from './defaults.js';

const DOCS = new URL('../../docs/', import.meta.url);

/** A page asks for a table with `<!-- reference: views/grid/column -->`, and `<!-- end -->` on a later line. */
const SECTION = /^(<!-- reference: (.+?) -->\n)[^]*?^(<!-- end -->)$/gm;

const VALUE_NAMES = {
  boolean: '`true`, `false`',
  integer: 'number',
  text: 'text',
  name: 'name',
  names: 'names',
  literal: 'value',
  expression: 'expression',
  query: 'JPQL',
  code: 'text',
  order: 'fields',
  parameters: 'names',
  sqlName: 'SQL name',
  sqlNameWithPlace: 'SQL name',
};

/** Words that stand for many elements, the widest first. */
const GROUPS = { fields: FIELD_TYPES, 'plain fields': VALUES, numbers: NUMBERS, relations: RELATION_TYPES };

function pages() {
  return readdirSync(DOCS, { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => [`docs/${name}`, readFileSync(new URL(name, DOCS), 'utf8')]);
}

/** The text of each page, by its path, with its tables as they should be. */
export function manualPages() {
  const fill = (_, start, paths, end) => `${start}${reference(tablesAt(paths))}\n${end}`;
  return pages().map(([path, text]) => [path, text.replace(SECTION, fill)]);
}

/** The elements whose attributes no page shows. */
export function undocumentedElements() {
  const shown = pages().flatMap(([, text]) => [...text.matchAll(SECTION)].flatMap(([, , paths]) => tablesAt(paths)));
  return Object.values(IVIF_ROOTS)
    .flatMap(({ table }) => tablesUnder(table))
    .filter((table) => table.attributes && !shown.includes(table))
    .flatMap(namesOf);
}

/** Several paths make one reference for elements that have the same attributes. */
function tablesAt(paths) {
  return paths.split(' ').map((path) => {
    const [root, ...steps] = path.split('/');
    const table = steps.reduce(
      (parent, step) => parent && childTables(parent).find((child) => namesOf(child).includes(step)),
      IVIF_ROOTS[root]?.table,
    );
    if (!table) throw new Error(`The manual asks for the table of ${path}, which is no element.`);
    return table;
  });
}

function reference(tables) {
  const [first] = tables;
  if (tables.some(({ attributes }) => attributes !== first.attributes))
    throw new Error(`${tables.flatMap(namesOf).join(', ')} have different attributes, so they cannot share a table.`);
  const elements = tables.flatMap((table) => Object.entries(table.elements));
  const children = tables.flatMap(childTables).flatMap(namesOf);
  const owner = elements.length > 1 ? 'They' : `\`<${elements[0][0]}>\``;
  return [
    elements.length > 1 &&
      markdownTable(
        ['Element', 'Meaning'],
        elements.map(([name, meaning]) => [`\`<${name}>\``, meaning]),
      ),
    first.attributes && attributeTable(first.attributes),
    children.length > 0 && `${owner} can hold ${inSentence(inWords(children, (name) => `\`<${name}>\``))}.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function attributeTable(attributes) {
  const code = (name) => `\`${name}\``;
  const rows = Object.entries(attributes).map(([name, row]) => [
    code(name),
    row.values ? `${row.type === 'choices' ? 'any of ' : ''}${row.values.map(code).join(', ')}` : VALUE_NAMES[row.type],
    row.required ? 'required' : (defaultOf(row) ?? ''),
    row.description,
    row.on ? inWords(row.on, code).join(', ') : '',
  ]);
  const columns = rows.some((row) => row.at(-1)) ? 5 : 4;
  const [head, ...body] = [['Attribute', 'Value', 'Default', 'Meaning', 'Only on'], ...rows].map((row) =>
    row.slice(0, columns),
  );
  return markdownTable(head, body);
}

function inWords(names, written) {
  const [word, members] = Object.entries(GROUPS).find(([, all]) => all.every((name) => names.includes(name))) ?? [];
  if (!word) return names.map(written);
  const others = names.filter((name) => !members.includes(name));
  return [word, ...inWords(others, written)];
}

function inSentence(items) {
  return new Intl.ListFormat('en-GB').format(items);
}

function markdownTable(head, rows) {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}
