import { FOLDERS } from '../cartridges/cartridge.js';
import type { SourceFile, Span } from '../diagnostics/source.js';
import { PLATFORM_PATH } from '../readers/axelor/platform.js';
import { canEncode, decode, encode, type Encoding } from '../readers/decode.js';
import { ExitCode, UserError } from '../support/errors.js';
import { freeName } from '../support/names.js';
import { readIfPresent, type Write, writeOver } from '../workspace/disk.js';
import { isIsml } from '../readers/model-files.js';

interface Document {
  original?: Buffer;
  encoding: Encoding;
  /** Undefined once the file is deleted. */
  text?: string;
  splices: { start: number; end: number; text: string }[];
}

export function readOnlyUml({ path }: SourceFile): UserError {
  return new UserError(
    `${path.replace(/!.*/, '')} is a UML file, which the generator only reads. Make the change in your UML tool.`,
  );
}

/** What takes changes of text. */
export type Splicing = Pick<ModelEdit, 'splice' | 'insert'>;

/** Changes of a project's model files, not yet written. Every byte that is not spliced stays as it is. */
export class ModelEdit {
  private readonly documents = new Map<string, Document>();

  constructor(readonly root: string) {}

  /** A new file, named after what it declares. */
  create(folder: string, name: string, extension: string, text: string): void {
    const pathOf = (stem: string): string => `${FOLDERS.model}/${folder}/${stem}.${extension}`;
    const isTaken = (stem: string): boolean =>
      this.documents.has(pathOf(stem)) || readIfPresent(this.root, pathOf(stem)) !== undefined;
    this.documents.set(pathOf(freeName(name, isTaken)), {
      encoding: { name: 'utf-8', byteOrderMark: false },
      text,
      splices: [],
    });
  }

  /** The span is one of the file as it was at the last `writes`. */
  splice({ file, start, end }: Span, inserted: string): void {
    const { splices, encoding } = this.open(file);
    const text = inserted.replace(/\P{ASCII}/gu, (character) => {
      if (canEncode(character, encoding)) return character;
      if (isIsml(file))
        throw new UserError(`${file.path} is in ${encoding.name}, which has no "${character}". Save it as UTF-8.`);
      return `&#${character.codePointAt(0) ?? 0};`;
    });
    const isCovered = start < end && splices.some((other) => other.start <= start && end <= other.end);
    if (!isCovered)
      splices.push({ start, end, text: file.text.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text });
  }

  insert(file: SourceFile, at: number, text: string): void {
    this.splice({ file, start: at, end: at }, text);
  }

  /** Removes a span, with its lines if nothing else stands on them. */
  erase({ file, start, end }: Span): void {
    const before = /(?:^|\n)([ \t]*)$/.exec(file.text.slice(0, start))?.[1];
    const after = /^[ \t]*\r?\n/.exec(file.text.slice(end))?.[0];
    const isAlone = before !== undefined && after !== undefined;
    this.splice(isAlone ? { file, start: start - before.length, end: end + after.length } : { file, start, end }, '');
  }

  delete(file: SourceFile): void {
    Object.assign(this.open(file), { text: undefined, splices: [] });
  }

  writes(): Write[] {
    return [...this.documents].flatMap(([path, document]) => {
      for (const { start, end, text } of document.splices
        .splice(0)
        .reverse()
        .sort((a, b) => b.start - a.start))
        document.text = document.text && document.text.slice(0, start) + text + document.text.slice(end);
      const content = document.text === undefined ? undefined : encode(document.text, document.encoding);
      return content && document.original?.equals(content) ? [] : [writeOver(path, document.original, content)];
    });
  }

  private open(file: SourceFile): Document {
    if (/\.(zip|mdzip|zargo)!/i.test(file.path)) throw readOnlyUml(file);
    if (file.path === PLATFORM_PATH)
      throw new UserError(
        'This entity is built in. To add to it, declare it again in a <domain-models> file of yours.',
      );
    const document = this.documents.get(file.path) ?? this.load(file.path);
    if (document?.text !== file.text)
      throw new UserError(
        `${file.path} changed while the generator was running. Nothing was written; run it again.`,
        ExitCode.conflicts,
      );
    this.documents.set(file.path, document);
    return document;
  }

  private load(path: string): Document | undefined {
    const original = readIfPresent(this.root, path);
    const decoded = original && decode(original);
    return decoded && 'text' in decoded
      ? { original, encoding: decoded.encoding, text: decoded.text, splices: [] }
      : undefined;
  }
}

/** Empty when the offset does not start its line. */
export function indentAt({ text }: SourceFile, offset: number): string {
  const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  return before.trim() === '' ? before : '';
}
