import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { FormFieldDeclaration, FormItemDeclaration } from '../../model/declarations.js';
import type { FormSection } from '../../model/views.js';
import { Namespace } from '../naming.js';

export interface PlacedField {
  declared: FormFieldDeclaration;
  section?: number;
}

/** The fields that a form lists, wherever they stand in it. */
export function listedFields(items: FormItemDeclaration[]): FormFieldDeclaration[] {
  return items.flatMap((item) => ('items' in item ? listedFields(item.items) : [item]));
}

/** Cuts a form into sections. Fields that stand side by side outside a `<section>` make one without a title. */
export function layOut(
  items: FormItemDeclaration[],
  diagnostics: Diagnostics,
): { placed: PlacedField[]; sections: FormSection[] } {
  const [placed, sections] = [[] as PlacedField[], [] as FormSection[]];
  const tabTitles = new Namespace(diagnostics, true);
  const place = (members: FormItemDeclaration[], around: FormSection): void =>
    members.forEach((item, index) => {
      if (!('items' in item)) {
        if (index === 0 || 'items' in (members[index - 1] ?? item)) sections.push(around);
        placed.push({ declared: item, section: sections.length - 1 });
      } else if (item.items.length === 0)
        diagnostics.report('not-applied', item.span, `the ${item.kind} "${item.title}" has no field, and is not shown`);
      else if (item.kind === 'section') place(item.items, { ...around, title: item.title, colSpan: item.colSpan });
      else if (tabTitles.claim(item.title, item.span, `a tab "${item.title}"`)) place(item.items, { tab: item.title });
    });
  place(items, {});
  return sections.some(({ title, tab }) => title ?? tab)
    ? { placed, sections }
    : { placed: placed.map(({ declared }) => ({ declared })), sections: [] };
}
