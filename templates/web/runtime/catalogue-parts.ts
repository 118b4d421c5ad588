import type { Action, Option, Page } from './definitions';

/** What one view, action, controller or selection adds to the application. */
interface Part {
  /** Its section of the menu, the model file that declares it, and its name there. */
  place?: [section: number, file: string, name: string];
  /** Within a section, it sorts before the file does. */
  rank?: string;
  pages?: Page[];
  actions?: Action[];
  selections?: Record<string, Option[]>;
}

// Where it sees `Object.values`, Vite leaves the paths out of the bundle.
const parts = Object.values(import.meta.glob<Part>('../catalogue/*/*.js', { eager: true, import: 'default' }));
const orders = import.meta.glob<string>('../catalogue/order/**/*.txt', {
  eager: true,
  query: '?raw',
  import: 'default',
});

const namesByFile = new Map(Object.entries(orders).map(([path, text]) => [path, text.split(/\s+/)]));

/** Text that sorts as the model does: by section, by folder and file, and by position in the file. */
function sortKey({ place: [section, file, name] = [0, '', ''], rank = '' }: Part): string {
  const position = namesByFile.get(`../catalogue/order/${file}.txt`)?.indexOf(name) ?? 0;
  return [section, rank, ...file.split('/'), String(position + 1).padStart(6, '0')].join('\0');
}

/** The parts of the generated catalogue, put together. */
export function gatherParts(): Omit<Part, 'place' | 'rank'> {
  const sorted = parts
    .map((part) => ({ ...part, key: sortKey(part) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  const pages = sorted.flatMap((part) => part.pages ?? []);
  return {
    pages: pages.length > 0 ? pages : undefined,
    actions: sorted.flatMap((part) => part.actions ?? []),
    selections: Object.fromEntries(sorted.flatMap((part) => Object.entries(part.selections ?? {}))),
  };
}
