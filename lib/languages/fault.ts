import type { Code } from '../diagnostics/catalogue.js';
import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { spanIn, type Text } from '../diagnostics/source.js';

/** No hand-written expression or query comes near this; it bounds the time and the stack that parsing takes. */
export const MAX_CODE_LENGTH = 20_000;

/** Offsets into the text of an expression or a query. */
export interface Range {
  start: number;
  end: number;
}

/** Ends the checking of one expression or query clause, so that its first fault causes no others. */
export class Fault extends Error {
  constructor(
    readonly code: Code,
    readonly range: Range,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** The same, when the fault has been reported already. */
export class ReportedFault extends Error {}

export function catchingFaults<T>(text: Text, syntax: Code, diagnostics: Diagnostics, check: () => T): T | undefined {
  try {
    if (text.value.length <= MAX_CODE_LENGTH) return check();
    diagnostics.report(syntax, spanIn(text, 0), `this is longer than ${MAX_CODE_LENGTH} characters`);
  } catch (error) {
    if (error instanceof Fault)
      diagnostics.report(error.code, spanIn(text, error.range.start, error.range.end), error.message, error.hint);
    else if (error instanceof RangeError) diagnostics.report(syntax, spanIn(text, 0), 'this is nested too deeply');
    else if (!(error instanceof ReportedFault)) throw error;
  }
  return undefined;
}
