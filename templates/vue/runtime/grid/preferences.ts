import { request, showFailure } from '../api';
import { session } from '../session';

export interface Arrangement {
  order: string[];
  hidden: string[];
}

export interface SavedFilter {
  name: string;
  /** A part of the grid's address. */
  query: Record<string, string>;
}

interface Stored {
  columns: Arrangement;
  filters: SavedFilter[];
}

/** What the user has set up in one grid. The server keeps it, except for a visitor who is not logged in. */
export class Preferences {
  columns: Arrangement = { order: [], hidden: [] };
  filters: SavedFilter[] = [];
  readonly areKept = Boolean(session.user?.name);
  isLoaded = !this.areKept;
  private storing: Promise<unknown> = Promise.resolve();

  constructor(private readonly grid: string) {}

  /** The grid works without them, so a failure is not worth a message. */
  async load(): Promise<void> {
    if (this.areKept) Object.assign(this, await request<Stored>(`_preferences/${this.grid}`).catch(() => undefined));
    this.isLoaded = true;
  }

  /** It shows at once. The requests go one after the other, so that the last change is the one that stays. */
  arrange(columns: Arrangement): void {
    this.columns = columns;
    if (this.areKept) this.storing = this.storing.then(() => this.send('columns', columns)).catch(showFailure);
  }

  async saveFilter(filter: SavedFilter): Promise<void> {
    this.filters = (await this.send('filters/save', filter)).filters;
  }

  async deleteFilter(name: string): Promise<void> {
    this.filters = (await this.send('filters/delete', { name })).filters;
  }

  private send(route: string, body: object): Promise<Stored> {
    return request<Stored>(`_preferences/${this.grid}/${route}`, { body });
  }
}
