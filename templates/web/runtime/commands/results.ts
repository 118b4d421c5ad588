import { catalogue } from '../catalogue';
import type { CallDefinition, Values } from '../definitions';
import { messageService } from '../messages/messages';
import type { Address, Navigation } from '../navigation';
import { formatValue } from '../values/format';
import { fieldOf, pick, valueAt } from './parts';

/** The browser has taken the file by then. */
const DOWNLOAD_MILLISECONDS = 60_000;

/** False if the operation gave no file. */
export async function download(response: Response): Promise<boolean> {
  const [, name] = /filename\*=UTF-8''(.*)/.exec(response.headers.get('Content-Disposition') ?? '') ?? [];
  if (name === undefined) return false;
  // Without its type, the file cannot be opened as a page of the application.
  const href = URL.createObjectURL(new Blob([await response.arrayBuffer()], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: decodeURIComponent(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
  return true;
}

/** Where the returned record is shown, unless the user has no form for it or is looking at it already. */
export function addressOf({ opens }: CallDefinition, result: unknown, navigation: Navigation): Address | undefined {
  if (!opens || !result) return undefined;
  const record = result as Values;
  const forms = opens.forms[String(record.$type)] ?? [];
  const { path, query } = navigation.current();
  const key = pick(record, opens.keys);
  if (forms.includes(path.slice(1)) && query.key === JSON.stringify(key)) return undefined;
  const form = forms.find(catalogue.canOpen);
  return form ? navigation.formAddress(form, key) : undefined;
}

/** False if there is nothing to show. */
export function showResult({ title, shows = [] }: CallDefinition, result: unknown): boolean {
  const lines = shows.flatMap((part) => {
    const value = valueAt({ result }, part.key);
    if (value == null) return [];
    const text =
      part.type === 'relation'
        ? ([value].flat() as Values[]).map((record) => record.$label).join(', ')
        : formatValue(fieldOf(part), { [part.key]: value });
    return [part.key === 'result' ? text : `${part.title}: ${text}`];
  });
  if (lines.length > 0) messageService.addModalMessage({ title, message: lines.join('\n'), level: 'success' });
  return lines.length > 0;
}
