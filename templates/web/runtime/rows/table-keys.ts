/** Inputs that have a use of their own for the arrow keys. */
const OWNS_ARROWS = 'select, textarea, [role="combobox"], [type="date"], [type="time"], [type="datetime-local"]';
const FOCUSABLE = 'input:not([hidden]), select, textarea, button, a[href]';

/** Moves up and down a table's body: between the cells of a column, or between whole rows. */
export function moveBetweenRows(event: KeyboardEvent): void {
  const from = event.target as HTMLElement;
  const isEnter = event.key === 'Enter' && from.matches('input, select');
  const isArrow = ['ArrowUp', 'ArrowDown'].includes(event.key) && !from.matches(OWNS_ARROWS);
  if (event.defaultPrevented || event.isComposing || !(isEnter || isArrow)) return;
  event.preventDefault();

  const rows = [...(event.currentTarget as HTMLTableSectionElement).rows];
  const at = rows.findIndex((row) => row.contains(from));
  const ahead =
    event.key === 'ArrowUp' || (isEnter && event.shiftKey) ? rows.slice(0, at).reverse() : rows.slice(at + 1);
  const column = from.closest('td')?.cellIndex;
  const targets = ahead.map((row) =>
    column === undefined
      ? row.closest<HTMLElement>('tr[tabindex]')
      : row.cells[column]?.querySelector<HTMLElement>(FOCUSABLE),
  );
  targets.find(Boolean)?.focus();
}

export function focusEditorIn(container: Element | null | undefined): void {
  container?.querySelector<HTMLElement>('input:not([hidden]):enabled, select, textarea')?.focus();
}
