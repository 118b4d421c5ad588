/** What holds without the attribute, in Markdown. */
export function defaultOf(row) {
  if (row.default !== undefined) return `\`${row.default}\``;
  return row.otherwise ?? (row.type === 'boolean' ? '`false`' : undefined);
}
