import type { Field, SectionDefinition } from '../definitions';
import type { EditableRow } from '../rows/editable-row';
import type { CollectionState } from './collections';

export interface Section extends SectionDefinition {
  index: number;
  fields: Field[];
  collections: CollectionState[];
}

/** The sections of one tab or, without a title, those that stand outside the tabs. */
export interface Sheet {
  title?: string;
  sections: Section[];
}

/** A form from top to bottom. Each band is a row of tabs, or one sheet without a title. What is empty is left out. */
export function bandsOf(definitions: SectionDefinition[], fields: Field[], collections: CollectionState[]): Sheet[][] {
  const bands: Sheet[][] = [];
  definitions.forEach((definition, index) => {
    const isIts = ({ section = 0 }: { section?: number }): boolean => section === index;
    const section = {
      ...definition,
      index,
      fields: fields.filter(isIts),
      collections: collections.filter((collection) => isIts(collection.definition)),
    };
    if (section.fields.length + section.collections.length === 0) return;
    const band = bands.at(-1);
    const last = band?.at(-1);
    const sheet = { title: definition.tab, sections: [section] };
    if (last && last.title === sheet.title) last.sections.push(section);
    else if (band && last?.title && sheet.title) band.push(sheet);
    else bands.push([sheet]);
  });
  return bands;
}

export function hasFault({ sections }: Sheet, record: EditableRow): boolean {
  const isFaulty = (row: EditableRow, fields: Field[]): boolean => fields.some((field) => row.faultAt(field));
  return sections.some(
    ({ fields, collections }) =>
      isFaulty(record, fields) ||
      collections.some(({ fault, rows, columns }) => fault || rows.some((row) => row.fault || isFaulty(row, columns))),
  );
}

/** Which tab is open in each row of tabs. */
export class OpenTabs {
  private titles: (string | undefined)[] = [];

  of(band: Sheet[]): Sheet | undefined {
    return band.find(({ title }) => this.titles.includes(title)) ?? band[0];
  }

  open(band: Sheet[], sheet: Sheet): void {
    this.titles = [...this.titles.filter((title) => !band.some((other) => other.title === title)), sheet.title];
  }

  revealFaults(bands: Sheet[][], record: EditableRow): void {
    for (const band of bands) {
      const faulty = band.find((sheet) => hasFault(sheet, record));
      if (faulty) this.open(band, faulty);
    }
  }
}
