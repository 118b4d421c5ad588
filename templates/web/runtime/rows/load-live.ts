import type { RowsDefinition } from '../definitions';
import { provideLive } from './live-row';

/** Only a project that calculates has this module, and only a screen that does loads it with its library. */
const [load] = Object.values(
  import.meta.glob<Parameters<typeof provideLive>[0]>('../calculations/live.ts', { import: 'default' }),
);

export async function loadLive(...definitions: (RowsDefinition | undefined)[]): Promise<void> {
  if (load && definitions.some((definition) => definition?.live)) provideLive(await load());
}
