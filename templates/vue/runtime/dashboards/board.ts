import { request } from '../api';
import { catalogue } from '../catalogue';
import type { Values } from '../definitions';
import type { Address, Navigation } from '../navigation';
import type { Chart, DashboardDefinition, Figure, Tile } from './definitions';

/** What the tiles of an open dashboard share. */
export class Board {
  constructor(
    readonly dashboard: DashboardDefinition,
    readonly navigation: Navigation,
  ) {}

  /** Those that the rules leave the user. The server checks again. */
  async openTiles(): Promise<Tile[]> {
    const { name, tiles = [] } = this.dashboard;
    const { closed } = await request<{ closed: string[] }>(`${name}/rights`);
    return tiles.filter(
      (tile) => !closed.includes(tile.name) && (tile.kind !== 'short-grid' || catalogue.canOpen(tile.grid)),
    );
  }

  compute<Answer>(tile: Figure | Chart): Promise<Answer> {
    const zone = 'group' in tile && tile.byMonth ? Intl.DateTimeFormat().resolvedOptions().timeZone : undefined;
    return request<Answer>(`${this.dashboard.name}/tiles/${tile.name}`, { query: { zone } });
  }

  /** The name under which a search asks for the rows of the tile. */
  filterOf(tile: Tile): string {
    return `@${this.dashboard.name}.${tile.name}`;
  }

  /** Of the rows behind a value. Undefined for a user who may not open their grid. */
  rowsAddress(tile: Tile, filter: Values = {}, about = tile.title): Address | undefined {
    if (!tile.grid || !catalogue.canOpen(tile.grid)) return undefined;
    return this.navigation.onward(tile.grid, { action: this.filterOf(tile), with: JSON.stringify(filter), about });
  }
}
