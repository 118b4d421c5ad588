import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Location, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { SourceFile, Span } from '../diagnostics/source.js';
import { STANDARD_LIBRARY } from '../readers/isml/library.js';
import { PACKAGE_ROOT } from '../support/package-files.js';
import { type Splice, undrafted } from '../writers/drafts.js';

const ARCHIVE_ENTRY = /(?<=\.(?:zip|mdzip|zargo))!.*/i;
const lineIndexes = new WeakMap<SourceFile, TextDocument>();

export function rangeOf(span: Span): Range {
  const { file, start, end } = undrafted(span);
  const lines = lineIndexes.get(file) ?? TextDocument.create('', '', 0, ARCHIVE_ENTRY.test(file.path) ? '' : file.text);
  lineIndexes.set(file, lines);
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}

/** Turns places in the model below `root` into the protocol's. */
export class Locations {
  /** Editors spell addresses in their own ways, so an open document keeps the one that it came with. */
  constructor(
    private readonly root: string,
    private readonly openUris: ReadonlyMap<string, string>,
  ) {}

  uriOf({ path }: SourceFile): string {
    const location =
      path === STANDARD_LIBRARY.shownAs
        ? join(PACKAGE_ROOT, STANDARD_LIBRARY.path)
        : join(this.root, path.replace(ARCHIVE_ENTRY, ''));
    return this.openUris.get(location) ?? pathToFileURL(location).href;
  }

  of(span: Span): Location {
    return { uri: this.uriOf(span.file), range: rangeOf(span) };
  }

  editOf(splices: Splice[]): WorkspaceEdit {
    const changes: Record<string, TextEdit[]> = {};
    for (const { span, text } of splices)
      (changes[this.uriOf(span.file)] ??= []).push({ range: rangeOf(span), newText: text });
    return { changes };
  }
}
