import { request } from './api';
import { catalogue } from './catalogue';
import type {
  CollectionDefinition,
  Field,
  FormDefinition,
  GridDefinition,
  Page,
  RowsDefinition,
  Values,
} from './definitions';

/** What the server says that the user's roles leave of a view. */
export interface Rights {
  may: string[];
  closed: string[];
  fixedWhenNew: string[];
  fixedWhenStored: string[];
  collections: Record<string, Rights | undefined>;
}

/** By view, for the user who last opened it. */
const known = new Map<string, Rights>();

/** Comes before `forUser`. It asks only about a view whose users can differ. */
export async function loadRights({ name, dependsOnRights }: Page): Promise<void> {
  if (dependsOnRights && catalogue.canOpen(name)) known.set(name, await request<Rights>(`${name}/rights`));
}

/** A view without what the user cannot use. The server checks again. */
export function forUser<View extends GridDefinition | FormDefinition>(view: View, rights = known.get(view.name)): View {
  if (!rights) return view;
  const parts = view.kind === 'grid' ? gridParts(view, rights) : formParts(view, rights);
  return { ...view, ...rowsParts(view, rights), editable: view.editable && writes(rights), ...parts };
}

/** Whether the user may not do to this record what they may do to others: `update`, `delete` or `update:price`. */
export function isDenied(record: Values, what: string): boolean {
  return Array.isArray(record.$denied) && record.$denied.includes(what);
}

/** A collection can be changed only along with its record. */
export function collectionOf(record: Values, isNew: boolean, collection: CollectionDefinition): CollectionDefinition {
  const isFixed = isNew ? collection.fixedWhenNew : collection.fixedWhenStored === true || isDenied(record, 'update');
  if (!isFixed) return collection;
  const { rows } = collection;
  const columns = rows?.columns?.map((column) => ({ ...column, editable: undefined }));
  return { ...collection, editable: false, rows: rows && { ...rows, adds: false, columns } };
}

function writes({ may }: Rights): boolean {
  return may.some((right) => right !== 'read');
}

function isFixed({ may, fixedWhenNew, fixedWhenStored }: Rights, key: string, time: 'new' | 'stored'): boolean {
  const [right, fixed] = time === 'new' ? ['create', fixedWhenNew] : ['update', fixedWhenStored];
  return !may.includes(right) || fixed.includes(key);
}

function fieldsFor<Cell extends object>(cells: (Field | Cell)[] = [], rights: Rights): (Field | Cell)[] {
  return cells.flatMap((cell): (Field | Cell)[] => {
    if (!('key' in cell)) return [cell];
    const times = (['new', 'stored'] as const).filter(
      (time) => (cell.editable === 'always' || cell.editable === time) && !isFixed(rights, cell.key, time),
    );
    return rights.closed.includes(cell.key) ? [] : [{ ...cell, editable: times.length > 1 ? 'always' : times[0] }];
  });
}

function rowsParts({ adds, hiddenEdits }: RowsDefinition, { may, closed }: Rights): Partial<RowsDefinition> {
  return {
    adds: adds && may.includes('create'),
    keepsRows: !may.includes('delete'),
    hiddenEdits: hiddenEdits?.filter((key) => !closed.includes(key)),
  };
}

function gridParts(grid: GridDefinition, rights: Rights): Partial<GridDefinition> {
  const creates = rights.may.includes('create');
  return {
    columns: fieldsFor(grid.columns, rights),
    filters: fieldsFor<Field>(grid.filters, rights),
    addsUnder: creates ? grid.addsUnder : undefined,
    formAdds: grid.formAdds && creates,
  };
}

function formParts(form: FormDefinition, rights: Rights): Partial<FormDefinition> {
  const collections = (form.collections ?? []).flatMap((collection): CollectionDefinition[] => {
    const { key, editable, rows } = collection;
    const own = rights.collections[key];
    if (!own) return [];
    return [
      {
        ...collection,
        editable: editable && writes(own),
        fixedWhenNew: isFixed(rights, key, 'new'),
        fixedWhenStored: isFixed(rights, key, 'stored'),
        rows: rows && { ...rows, ...rowsParts(rows, own), columns: fieldsFor<Field>(rows.columns, own) },
      },
    ];
  });
  return { fields: fieldsFor<Field>(form.fields, rights), collections, keepsValues: !rights.may.includes('update') };
}
