import type { Component } from 'vue';
import type { Field, Values } from '../definitions';

export interface DashboardDefinition {
  name: string;
  title: string;
  tiles?: Tile[];
  /** Only a dashboard with charts has it. */
  loadCanvas?: () => Promise<{ default: Component }>;
}

interface TileBase {
  name: string;
  title: string;
  /** How many of the twelve columns it takes. */
  span: number;
  /** The page that shows its rows. */
  grid?: string;
}

interface Measured extends TileBase {
  aggregate: 'count' | 'sum' | 'average' | 'min' | 'max';
  number: Pick<Field, 'type' | 'scale'>;
  unit?: string;
}

export interface Figure extends Measured {
  kind: 'figure';
}

export interface Chart extends Measured {
  kind: 'bar-chart' | 'line-chart' | 'pie-chart';
  group: Field;
  byMonth?: boolean;
}

export interface ShortGrid extends TileBase {
  kind: 'short-grid';
  grid: string;
  limit: number;
  columns?: string[];
}

export type Tile = Figure | Chart | ShortGrid;

/** A number comes as text when JavaScript could not hold it exactly. */
export interface Total {
  value: number | string | null;
  rows: number;
}

export interface Group extends Total {
  kind: 'group' | 'none' | 'others' | 'earlier' | 'later';
  key?: unknown;
  label?: string | null;
  filter: Values;
}
