import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { Text } from '../../../diagnostics/source.js';
import type { ColumnDeclaration, FieldDeclaration, GridDeclaration } from '../../../model/declarations.js';
import type { XmlElement } from '../../xml/parse.js';
import { replaced } from '../queries.js';
import { Conditions } from './conditions.js';
import { childrenOf, isSet, leaveOut, leaveOutBehaviour, textOf, valueOf } from './elements.js';

const COLOURS = ['primary', 'success', 'danger', 'warning', 'info'];

export type GridContent = Pick<GridDeclaration, 'cells' | 'highlights' | 'editable'> & { orderBy?: Text };

export function readGrid(
  grid: XmlElement,
  fields: Map<string, FieldDeclaration>,
  diagnostics: Diagnostics,
): GridContent {
  const conditions = new Conditions(fields, diagnostics);
  const editable = isSet(grid, 'editable');
  const order = textOf(grid, 'orderBy');
  leaveOutBehaviour(grid, diagnostics);
  for (const child of grid.children)
    if (child.name !== 'field' && child.name !== 'hilite') leaveOut(child, diagnostics);
  return {
    editable,
    cells: columnsOf(grid, fields, editable, diagnostics).map((column) => ({ kind: 'column', ...column })),
    highlights: childrenOf(grid, 'hilite').flatMap((hilite) => {
      const [background = '', colour = ''] = [valueOf(hilite, 'background'), valueOf(hilite, 'color')];
      const classes = [
        COLOURS.includes(background) && `table-${background}`,
        COLOURS.includes(colour) && `text-${colour}`,
        isSet(hilite, 'strong') && 'fw-bold',
      ].filter(Boolean);
      if (classes.length === 0) leaveOut(hilite, diagnostics);
      const condition = classes.length > 0 && conditions.of(textOf(hilite, 'if'));
      return condition ? [{ colorClass: classes.join(' '), condition }] : [];
    }),
    orderBy: order && orderOf(order),
  };
}

/** The `<field>` elements of a grid, of a related list or of an editor. */
export function columnsOf(
  holder: XmlElement,
  declared: Map<string, FieldDeclaration>,
  editable: boolean,
  diagnostics: Diagnostics,
): Omit<ColumnDeclaration, 'kind'>[] {
  const seen = new Set<string>();
  const fields = holder.children.flatMap((child) => (child.name === 'panel' ? child.children : [child]));
  return fields.flatMap((field) => {
    const ref = field.name === 'field' ? textOf(field, 'name') : undefined;
    if (!ref || isSet(field, 'hidden') || seen.has(ref.value)) return [];
    seen.add(ref.value);
    if (isLeftOut(ref, declared, diagnostics)) return [];
    leaveOutBehaviour(field, diagnostics, 'requiredIf');
    for (const child of field.children) leaveOut(child, diagnostics);
    const isEdited = editable && !isSet(field, 'readonly') && !ref.value.includes('.');
    const lock = isEdited ? textOf(field, 'readonlyIf') : undefined;
    const editableIf = lock && new Conditions(declared, diagnostics).editableUnless([lock]);
    return [{ ref, title: valueOf(field, 'title'), editable: isEdited, editableIf }];
  });
}

/** A transient field would show nothing, since no action sets it and the views read only what is stored. */
export function isLeftOut(
  { value, span }: Text,
  declared: Map<string, FieldDeclaration>,
  diagnostics: Diagnostics,
): boolean {
  if (!declared.get(value)?.traits.transient) return false;
  diagnostics.leaveOut('field', span, `"${value}" is transient`);
  return true;
}

/** `-date,name` is `$record.date desc, $record.name`. */
function orderOf(written: Text): Text {
  const directed = replaced(written, /(?<=-[\w.]+)(?![\w.])/g, () => ' desc');
  return replaced(directed, /(?<=^|,)\s*-?/g, () => ' $record.');
}
