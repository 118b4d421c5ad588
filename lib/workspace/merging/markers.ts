/** What the two sides of a conflict have in one place. */
export interface Hunk {
  ours: string;
  theirs: string;
}

/** A file in which git has marked conflicts. */
export interface Marked {
  hunks: Hunk[];
  /** The whole file with either side in every conflict. */
  ours: string;
  theirs: string;
  /** The paths that the sides had, which git names where it has followed a rename. */
  paths: string[];
}

const MARKER = /^(<{7,}|\|{7,}|={7,}|>{7,})(?: (.*))?\r?\n?$/;

/** Reads git's styles `merge`, `diff3` and `zdiff3`. Markers that are not complete are taken for text. */
export function readMarkers(text: string): Marked | undefined {
  if (!text.includes('<<<<<<<')) return undefined;
  const marked: Marked = { hunks: [], ours: '', theirs: '', paths: [] };
  let [hunk, side, size, depth] = [{ ours: '', base: '', theirs: '' }, 'ours' as keyof Hunk | 'base', 0, 0];
  for (const line of linesOf(text)) {
    const [, marker = '', label = ''] = MARKER.exec(line) ?? [];
    const sign = depth === 0 || marker.length === size ? marker[0] : undefined;
    if (sign === '<') depth++;
    if (depth === 0) {
      marked.ours += line;
      marked.theirs += line;
    } else if (!sign || depth > 1) hunk[side] += line;
    else if (sign === '<') [hunk, side, size] = [{ ours: '', base: '', theirs: '' }, 'ours', marker.length];
    else if (sign !== '>') side = sign === '|' ? 'base' : 'theirs';
    else {
      marked.hunks.push(hunk);
      marked.ours += hunk.ours;
      marked.theirs += hunk.theirs;
    }
    if (sign === '>' && depth > 0) depth--;
    marked.paths.push(...(/(?<=:)[^:]+$/.exec(label) ?? []));
  }
  return depth === 0 && marked.hunks.length > 0 ? marked : undefined;
}

/** The texts that a file stands for: itself, or the sides of its conflicts, nested ones too. */
export function sidesOf(text: string): string[] {
  const marked = readMarkers(text);
  return marked ? [...sidesOf(marked.ours), ...sidesOf(marked.theirs)] : [text];
}

export function withMarkers(ours: string[], theirs: string[], labels: [string, string]): string[] {
  const ended = (lines: string[]): string[] => lines.map((line) => (line.endsWith('\n') ? line : `${line}\n`));
  return [`<<<<<<< ${labels[0]}\n`, ...ended(ours), '=======\n', ...ended(theirs), `>>>>>>> ${labels[1]}\n`];
}

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
