import { RequestError, respond } from '../api';
import { t } from '../language/texts';

export interface ImportLayout {
  sheet: string | null;
  sheets: string[];
  headerRow: number;
  columns: { heading: string; field: string | null; samples: string[] }[];
  fields: { key: string; title: string; readOnly: boolean }[];
  uniqueFields: { key: string; title: string }[];
}

export interface ImportQuestion {
  /** The parameter that answers it. */
  name: string;
  message: string;
  answers: { value: string; label: string }[];
}

export interface ImportError {
  row: number;
  column: string | null;
  value: string | null;
  message: string;
}

export interface ImportReport {
  rows: number;
  created: number;
  updated: number;
  unchanged: number;
  errors?: ImportError[];
  hasMoreErrors?: boolean;
  questions?: ImportQuestion[];
}

export interface Progress {
  done: number;
  total: number;
}

/** One line of the server's answer. */
interface Step {
  layout?: ImportLayout;
  progress?: Progress;
  result?: ImportReport;
  problem?: Partial<ImportReport> & { status: number; detail: string };
}

/** Sends a file, and tells of each step as it comes. Rows at fault are in the report; any other failure is thrown. */
export async function sendFile(
  grid: string,
  file: Blob,
  query: Record<string, unknown>,
  signal: AbortSignal,
  onStep: (step: Step) => void,
): Promise<ImportReport> {
  const { response } = await respond(`${grid}/import`, { query, body: file, accept: 'application/x-ndjson', signal });
  for await (const line of linesOf(response)) {
    signal.throwIfAborted();
    const step = JSON.parse(line) as Step;
    const { result, problem } = step;
    if (result) return result;
    if (problem?.errors?.length) return { rows: 0, created: 0, updated: 0, unchanged: 0, ...problem };
    if (problem) throw new RequestError(problem.detail, problem.status);
    onStep(step);
  }
  throw new RequestError(t('The connection was lost. Look at the rows before you import the file again.'), 0);
}

/** It simply ends when the connection breaks. */
async function* linesOf({ body }: Response): AsyncGenerator<string> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (;;) {
    const part = await reader?.read().catch(() => undefined);
    if (!part || part.done) return;
    const lines = (rest + part.value).split('\n');
    rest = lines.pop() ?? '';
    yield* lines;
  }
}
