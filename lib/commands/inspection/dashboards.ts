import { type Dashboard, isChart, type Tile } from '../../model/dashboards.js';
import { namesOf } from '../../model/paths.js';

/** A dashboard as `ivif model --json` prints it. */
export function dashboardJson({ name, title, isHome, roles, tiles }: Dashboard): object {
  return { name, title, home: isHome, roles, tiles: tiles.map(tileJson) };
}

function tileJson(tile: Tile): object {
  const { kind, name, title, entity, grid } = tile;
  const base = { kind, name, title, entity: entity.name, grid: grid?.name };
  if (tile.kind === 'short-grid')
    return { ...base, limit: tile.limit, columns: tile.columns.map(({ path }) => namesOf(path).join('.')) };
  const value = { ...base, aggregate: tile.aggregate, of: tile.of && namesOf(tile.of).join('.') };
  if (!isChart(tile)) return value;
  return { ...value, [tile.byMonth ? 'byMonth' : 'groupBy']: namesOf(tile.group).join('.'), limit: tile.limit };
}

export function tileLine(tile: Tile): string {
  const head = `  ${tile.kind} ${tile.name}:`;
  if (tile.kind === 'short-grid') return `${head} ${tile.limit} rows of ${tile.grid.name}`;
  const of = [tile.entity.name, ...(tile.of ? namesOf(tile.of) : [])].join('.');
  const by = isChart(tile) ? ` by ${tile.byMonth ? 'month of ' : ''}${namesOf(tile.group).join('.')}` : '';
  return `${head} ${tile.aggregate} of ${of}${by}`;
}
