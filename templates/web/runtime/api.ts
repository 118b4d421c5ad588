import { redrawSoon, ref, send } from './framework';
import { t } from './language/texts';
import { errorsBefore, type Message, messageService } from './messages/messages';

export interface RowError {
  row: number;
  field: string | null;
  message: string;
}

export class RequestError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly errors: RowError[] = [],
    /** The server's own messages have told the user already. */
    readonly isShown = false,
  ) {
    super(message);
  }
}

/** Set whenever the server asks for a login. */
export const needsLogin = ref(false);

export interface RequestOptions {
  /** Values that are not text are sent as JSON. */
  query?: Record<string, unknown>;
  /** With a body, the request is a POST. A form or a file is sent as it is, and anything else as JSON. */
  body?: unknown;
  /** The media type of the answer. */
  accept?: string;
  signal?: AbortSignal;
}

export function apiUrl(path: string, query: RequestOptions['query'] = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(
    given.map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]),
  );
  return `api/${path}${given.length > 0 ? `?${search}` : ''}`;
}

/** Calls the application's API, shows the messages that come back, and throws a `RequestError` on any failure. */
export async function request<T>(path: string, options?: RequestOptions): Promise<T> {
  const answer = await jsonOf((await respond(path, options)).response);
  redrawSoon();
  return answer as T;
}

/** The same, for an answer that need not be JSON. */
export async function respond(
  path: string,
  { query, body, accept, signal }: RequestOptions = {},
): Promise<{ response: Response; messages: Message[] }> {
  const isRaw = body instanceof URLSearchParams || body instanceof Blob;
  const dropOldErrors = errorsBefore();
  const response = await send(apiUrl(path, query), {
    method: body === undefined ? 'GET' : 'POST',
    headers: {
      'X-Requested-With': 'fetch',
      ...(body !== undefined && !isRaw && { 'Content-Type': 'application/json' }),
      ...(accept && { Accept: accept }),
    },
    body: isRaw ? body : JSON.stringify(body),
    signal,
  }).catch(() => {
    redrawSoon();
    throw new RequestError(t('The server cannot be reached. Check your connection and try again.'), 0);
  });
  const messages = showMessages((name) => response.headers.get(name));
  // What is only fetched on the side, such as the choices of a picker, is no action of the user's.
  if (response.ok && body !== undefined) dropOldErrors();
  if (response.ok) return { response, messages };
  const answer = await jsonOf(response);
  redrawSoon();

  if (response.status === 401) needsLogin.value = true;
  const { detail = t('The server answered with status {status}.', { status: response.status }), errors } = (answer ??
    {}) as {
    detail?: string;
    errors?: RowError[];
  };
  throw new RequestError(
    detail,
    response.status,
    errors,
    response.status === 401 || messages.some(({ message }) => message === detail),
  );
}

async function jsonOf(response: Response): Promise<unknown> {
  return response.headers.get('Content-Type')?.includes('json') ? response.json() : undefined;
}

export function showFailure(error: unknown): void {
  if (error instanceof RequestError && error.isShown) return;
  messageService.addAlertMessage({ level: 'error', message: error instanceof Error ? error.message : String(error) });
}

/** Shows the messages that came with an answer. */
export function showMessages(headers: (name: string) => string | null): Message[] {
  const header = headers('X-IVIF-JA-Messages');
  if (!header) return [];
  const bytes = Uint8Array.from(atob(header), (character) => character.charCodeAt(0));
  const messages = JSON.parse(new TextDecoder().decode(bytes)) as Message[];
  messages.forEach(messageService.addMessage);
  return messages;
}
