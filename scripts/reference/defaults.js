import { tablesOf } from '../../dist/lib/model/vocabulary/table.js';

/** The tables of the elements that can stand directly inside those of this table. */
export function childTables(table) {
  return Object.values(table.children ?? {})
    .flatMap((children) => tablesOf(children, table))
    .filter(({ ignored }) => !ignored);
}

/** The table and all below it, each once. */
export function tablesUnder(root) {
  const found = new Set([root]);
  for (const table of found) for (const child of childTables(table)) found.add(child);
  return [...found];
}

/** What holds without the attribute, in Markdown. */
export function defaultOf(row) {
  if (row.default !== undefined) return `\`${row.default}\``;
  return row.otherwise ?? (row.type === 'boolean' ? '`false`' : undefined);
}
