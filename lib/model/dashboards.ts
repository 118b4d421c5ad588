import type { Access } from './access.js';
import type { Declared, Entity } from './domain.js';
import type { Translated } from './languages.js';
import type { Path, Query } from './queries.js';
import type { Grid, Slot } from './views.js';
import type { AGGREGATES, CHARTS } from './vocabulary/dashboards.js';

export type Aggregate = (typeof AGGREGATES)[number];

export interface Dashboard extends Declared, Translated<'title' | 'menu'> {
  kind: 'dashboard';
  title: string;
  roles: Access;
  menu?: string;
  notInMenu?: boolean;
  isHome: boolean;
  tiles: Tile[];
  /** The grids that exist only to show the rows behind its values. */
  ownGrids: Grid[];
}

interface TileBase extends Declared, Translated<'title' | 'unit'> {
  title: string;
  colSpan: number;
  entity: Entity;
  query: Query;
}

interface Measured extends TileBase {
  aggregate: Aggregate;
  /** Absent for a count. */
  of?: Path;
  unit?: string;
  /** What a click opens. */
  grid?: Grid;
}

export interface Figure extends Measured {
  kind: 'figure';
}

export interface Chart extends Measured {
  kind: (typeof CHARTS)[number];
  group: Path;
  byMonth: boolean;
  limit: number;
}

export interface ShortGrid extends TileBase {
  kind: 'short-grid';
  grid: Grid;
  limit: number;
  columns: Slot[];
}

export type Tile = Figure | Chart | ShortGrid;

export function isChart(tile: Tile): tile is Chart {
  return 'group' in tile;
}

/** Whether the grid's query leaves every record in it, and each once. */
export function listsEveryRecord({ query }: Grid): boolean {
  return !query.where && query.joins.every(({ join }) => join?.left && join.path?.fields.at(-1)?.kind === 'toOne');
}
