import { Diagnostics } from '../diagnostics/diagnostics.js';
import type { Span } from '../diagnostics/source.js';
import { parseIsml } from '../languages/isml/parse.js';
import { guaranteed } from '../support/collections.js';
import { indentAt, type ModelEdit } from './model-edit.js';
import { INDENT } from './xml-document.js';

/** Adds members at the end of the declaration that has its name at this place. */
export function addIsmlMembers(edit: ModelEdit, { file, start }: Span, members: string[]): void {
  const declaration = parseIsml(file, new Diagnostics()).find(({ name }) => name.span.start === start);
  const { extent, items, memberExtents } = guaranteed(declaration, 'the ISML declaration');
  const last = memberExtents.at(-1);
  const outer = indentAt(file, extent.start);
  const inner = (last && indentAt(file, last.start)) || outer + INDENT;
  const lines = members
    .map((member) => `\n${member}`.replaceAll('\n', `\n${inner}`).replace(/[ \t]+\n/g, '\n'))
    .join('');
  if (last && items.length > 0 && file.text[last.end - 1] !== ',') edit.insert(file, last.end, ',');
  const closing = file.text[extent.end - 1];
  if (closing !== '}')
    return edit.splice({ file, start: extent.end - Number(closing === ';'), end: extent.end }, ` {${lines}\n${outer}}`);
  edit.splice(
    { file, start: file.text.slice(0, extent.end - 1).trimEnd().length, end: extent.end - 1 },
    `${lines}\n${outer}`,
  );
}

export function ismlFile(packageName: string, declarations: string[]): string {
  return `package ${packageName};\n\n${declarations.join('\n\n')}\n`;
}

export function ismlBlock(head: string, lines: string[]): string {
  return [`${head} {`, ...lines.flatMap((line) => line.split('\n')).map((line) => line && INDENT + line), '}'].join(
    '\n',
  );
}
