import { escapeKey, escapeValue } from 'properties-file/escape';
import { FOLDERS } from '../cartridges/cartridge.js';
import type { SourceFile } from '../diagnostics/source.js';
import type { Language, TranslationEntry, WantedEntry } from '../model/languages.js';
import { ORIGINAL, RETIRED } from '../readers/translations.js';
import { groupBy } from '../support/collections.js';
import { compareText } from '../support/names.js';
import { type Write, writeOver } from '../workspace/disk.js';
import { ModelEdit } from './model-edit.js';

const HEADING = `# Write each translation after its "=". Where there is none, the text above it is shown.
# This file is yours. Regeneration adds keys and follows renames, and never drops a translation.
`;

export function translationsPath({ tag, file }: Language): string {
  return file?.source.path ?? `${FOLDERS.model}/languages/${tag}.properties`;
}

/** Brings the files of translations up to date with the model. A line that need not change stays as it is. */
export function translationWrites(root: string, languages: readonly Language[]): Write[] {
  const edit = new ModelEdit(root);
  const created: Write[] = [];
  for (const language of languages) {
    const { file, entries } = language;
    if (file) new TranslationEditor(edit, file.source, file.entries).update(entries);
    else if (entries.length > 0) {
      const groups = groupsOf(entries).map(([, members]) => `\n${linesOf(members)}`);
      created.push(writeOver(translationsPath(language), undefined, HEADING + groups.join('')));
    }
  }
  return [...edit.writes(), ...created];
}

/** The keys of one entity stand together, and entities by name, so that two branches seldom add lines at one place. */
function groupOf({ key }: { key: string }): string {
  return key.split('.')[0] ?? '';
}

function groupsOf(entries: WantedEntry[]): [string, WantedEntry[]][] {
  // An entity's own title comes before those of its fields.
  const isMember = ({ key }: WantedEntry): number => Number(key.split('.').length > 2);
  return [
    ...groupBy(
      entries.toSorted((a, b) => isMember(a) - isMember(b)),
      groupOf,
    ),
  ].sort(([a], [b]) => compareText(a, b));
}

function lineOf({ key, value }: { key: string; value: string }): string {
  // Only at the start of a line do these begin a comment, and only after a key do the others end it.
  const plain = escapeValue(value).replace(/\\(.)/g, (escape, character: string) =>
    '=:#!'.includes(character) ? character : escape,
  );
  return `${escapeKey(key)} = ${plain}`.trimEnd();
}

function linesOf(entries: WantedEntry[]): string {
  return entries.map((entry) => `${ORIGINAL}${entry.original}\n${lineOf(entry)}\n`).join('');
}

class TranslationEditor {
  constructor(
    private readonly edit: ModelEdit,
    private readonly file: SourceFile,
    private readonly entries: TranslationEntry[],
  ) {}

  update(wanted: WantedEntry[]): void {
    const byEntry = new Map(wanted.map((each) => [each.entry, each]));
    const unmoved = new Set(
      wanted.filter(({ key, entry }) => entry?.key === key && !entry.isRetired).map(({ key }) => key),
    );
    const kept: { key: string; entry: TranslationEntry }[] = [];
    for (const entry of this.entries) {
      const successor = byEntry.get(entry);
      // Of a key that is there twice, both stay: a merge is to need no regeneration.
      const isUnwanted = !successor && !entry.isRetired && !unmoved.has(entry.key);
      if (isUnwanted && !entry.value) this.splice(entry.start, this.endOf(entry), '');
      else kept.push({ key: successor?.key ?? entry.key, entry });
      if (successor) this.rewrite(entry, successor);
      else if (isUnwanted && entry.value) this.splice(entry.span.start, entry.span.end, RETIRED + lineOf(entry));
    }
    this.insert(
      wanted.filter(({ entry }) => !entry),
      kept,
    );
  }

  private rewrite(entry: TranslationEntry, successor: WantedEntry): void {
    const { key, original, isRetired, start, span } = entry;
    if (original !== undefined && original !== successor.original)
      this.splice(start, span.start, `${ORIGINAL}${successor.original}\n`);
    if (isRetired || key !== successor.key) this.splice(span.start, span.end, lineOf(successor));
  }

  private insert(added: WantedEntry[], kept: { key: string; entry: TranslationEntry }[]): void {
    const { text } = this.file;
    const lastOfGroup = new Map(kept.map((each) => [groupOf(each), each.entry]));
    const first = kept[0]?.entry;
    const places = groupsOf(added).map(([group, members]) => {
      const sibling = lastOfGroup.get(group);
      const before = sibling ?? kept.findLast((each) => compareText(groupOf(each), group) < 0)?.entry;
      const lines = linesOf(members);
      if (!before && first) return { at: first.start, isOwnGroup: true, lines: `${lines}\n` };
      return {
        at: before ? this.endOf(before) : text.length,
        isOwnGroup: !sibling,
        lines: sibling ? lines : `\n${lines}`,
      };
    });
    for (const [at, here] of groupBy(places, (place) => place.at)) {
      const isOpen = at === text.length && /[^\r\n]$/.test(text);
      const lines = here.toSorted((a, b) => Number(a.isOwnGroup) - Number(b.isOwnGroup)).map((place) => place.lines);
      this.splice(at, at, (isOpen ? '\n' : '') + lines.join(''));
    }
  }

  private endOf({ span }: TranslationEntry): number {
    return span.end + (/^(\r\n|\r|\n)/.exec(this.file.text.slice(span.end, span.end + 2))?.[0].length ?? 0);
  }

  private splice(start: number, end: number, text: string): void {
    this.edit.splice({ file: this.file, start, end }, text);
  }
}
