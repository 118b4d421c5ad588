import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { positionOf, type Text } from '../../diagnostics/source.js';
import type { Declaration, JdlFile, Setting } from '../../languages/jdl/syntax.js';
import type { Model } from '../../model/model.js';
import { uncapitalize } from '../../support/names.js';

/** What the parts of one import of JDL share. */
export class Reading {
  readonly notes: string[] = [];
  /** The options, annotations and settings that have no effect here, which get one note together. */
  readonly ignored = new Set<string>();

  constructor(
    readonly file: JdlFile,
    readonly diagnostics: Diagnostics,
    /** A file may refer to what the project has already. */
    readonly model?: Model,
  ) {}

  /** Tells what is not carried over at a place. */
  note(place: Text, sentence: string): void {
    this.notes.push(`Line ${positionOf(place.span).line}: ${sentence}`);
  }

  /** The annotations that are wanted, by their names with a small first letter. All others count as ignored. */
  annotations({ annotations }: Declaration, ...wanted: string[]): Map<string, Setting> {
    const found = new Map<string, Setting>();
    for (const annotation of annotations) {
      const name = uncapitalize(annotation.name.value);
      if (wanted.includes(name)) found.set(name, annotation);
      else this.ignored.add(`@${annotation.name.value}`);
    }
    return found;
  }
}

/** A member's name starts with a small letter, unless it starts with an acronym. */
export function memberName(written: string): string {
  return /^\p{Lu}{2}/u.test(written) ? written : uncapitalize(written);
}

/** Without the characters that XML cannot hold. */
export function printable(text: string | undefined): string | undefined {
  return text?.replace(/[^\P{Cc}\n]|[\uFFFE\uFFFF]|\p{Cs}/gu, ' ');
}

export function oneLine(text: string | undefined): string | undefined {
  return printable(text)?.replace(/\s+/g, ' ').trim() || undefined;
}
