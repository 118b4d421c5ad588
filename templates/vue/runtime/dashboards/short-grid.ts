import { request } from '../api';
import { catalogue } from '../catalogue';
import type { Field, GridDefinition, Values } from '../definitions';
import { fieldsOf } from '../grid/address';
import { translated } from '../language/model-texts';
import type { Address } from '../navigation';
import { forUser, loadRights } from '../rights';
import type { Board } from './board';
import type { ShortGrid } from './definitions';

export interface ShortRows {
  columns: Field[];
  rows: { values: Values; address?: Address }[];
  total: number;
}

/** It asks the grid itself, so the grid's roles, query and rights all hold. */
export async function loadShortRows(board: Board, tile: ShortGrid): Promise<ShortRows> {
  const page = catalogue.page(tile.grid);
  const [{ results, total }, loaded] = await Promise.all([
    request<{ results: Values[]; total: number }>(`${tile.grid}/search`, {
      body: { filter: { [board.filterOf(tile)]: {} }, limit: tile.limit },
    }),
    page?.load(),
    page && loadRights(page),
  ]);
  const grid = forUser(translated(loaded?.default as GridDefinition));
  const addressOf = (values: Values): Address | undefined => {
    const form = [...(grid.subclassForms?.[String(values.$type)] ?? []), grid.form].find(catalogue.canOpen);
    const key = Object.fromEntries(grid.keys.map((name) => [name, values[name]]));
    return form ? board.navigation.formAddress(form, key) : undefined;
  };
  return {
    columns: (tile.columns ?? []).flatMap((key) => fieldsOf(grid).find((field) => field.key === key) ?? []),
    rows: results.map((values) => ({ values, address: addressOf(values) })),
    total,
  };
}
