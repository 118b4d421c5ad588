import type { Declarations } from '../../model/declarations.js';
import { simpleName } from '../../support/names.js';

/** The key of a text in the files of translations, with those that it had before something was renamed. */
export interface TextKey {
  key: string;
  formerKeys: string[];
  /** Others may have the same text, so a rename leaves the former key as it is. */
  isShared?: boolean;
}

/** A part of a key: its present spelling, and then its former ones. */
export type Part = string[];

/** Makes keys out of names, knowing what `ivif rename` is renaming. */
export class Keys {
  constructor(private readonly renames: Declarations['renames']) {}

  /** `spelling` is what stands in the key, where the name alone would be ambiguous. */
  name(kind: string, { name, renamedFrom }: { name: string; renamedFrom?: string }, owner = '', spelling = name): Part {
    const stated = this.renames
      .filter((rename) => rename.kind === kind && rename.to === name)
      .filter((rename) => owner === '' || rename.owner.split('.')[0] === owner)
      .map(({ from }) => from);
    const former = [...stated, ...(renamedFrom ? [simpleName(renamedFrom)] : [])];
    return [spelling, ...former.flatMap((each) => [spelling.slice(0, -name.length) + each, each])];
  }

  /** As in `WorkOrder.dueOn.title`. */
  of(...parts: (Part | string)[]): TextKey {
    const all = parts.reduce<string[][]>(
      (heads, part) => heads.flatMap((head) => [part].flat().map((each) => [...head, each])),
      [[]],
    );
    const [key = '', ...formerKeys] = new Set(all.map((each) => each.join('.')));
    return { key, formerKeys };
  }

  /** What has no name goes by its text, as in `section.Parts_and_labour`. */
  byText(kind: string, text: string): TextKey {
    const former = this.renames.filter((rename) => rename.kind === kind && rename.to === text).map(({ from }) => from);
    return { ...this.of(kind, [text, ...former].map(spelt)), isShared: true };
  }
}

export function spelt(text: string): string {
  return text.trim().replace(/\s+/g, '_');
}
