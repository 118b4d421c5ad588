import { compareText } from '../support/names.js';
import { CATALOGUE, type Code, type Severity } from './catalogue.js';
import type { Span, Text } from './source.js';
import { type Candidate, didYouMean } from './suggestions.js';

export { didYouMean };

export interface Diagnostic {
  code: Code;
  severity: Severity;
  message: string;
  span: Span;
  hint?: string;
  /** How many further places have the same warning. */
  repeats: number;
  /** Those places. */
  repeatedAt: Span[];
}

/** Collects the faults of one run. */
export class Diagnostics {
  private readonly reported = new Map<string, Diagnostic>();
  private readonly excused = new Set<string>();
  private readonly absences = new Map<string, string>();

  report(code: Code, span: Span, message: string, hint?: string): void {
    const { severity } = CATALOGUE[code];
    const key = severity === 'warning' ? message : `${span.file.path}:${span.start}:${message}`;
    const earlier = this.reported.get(key);
    if (!earlier) this.reported.set(key, { code, severity, message, span, hint, repeats: 0, repeatedAt: [] });
    else if (earlier.span.file !== span.file || earlier.span.start !== span.start)
      earlier.repeats = earlier.repeatedAt.push(span);
  }

  /** Takes over all that another has collected. */
  absorb({ reported, excused, absences }: Diagnostics): void {
    for (const { code, span, message, hint, repeatedAt } of reported.values())
      for (const place of [span, ...repeatedAt]) this.report(code, place, message, hint);
    for (const name of excused) this.excuse(name);
    for (const [name, reason] of absences) this.explainAbsence(name, reason);
  }

  /** Notes a name whose declaration was refused, so that references to it add no faults of their own. */
  excuse(name: string): void {
    this.excused.add(name);
  }

  /** Notes why there is nothing of a name that the user may count on. It is the hint of any reference to it. */
  explainAbsence(name: string, reason: string): void {
    this.absences.set(name, reason);
  }

  unknown(what: string, name: Text, candidates: Iterable<Candidate>, hint?: string): void {
    if (this.excused.has(name.value)) return;
    const help = this.absences.get(name.value) ?? didYouMean(name.value, candidates) ?? hint;
    this.report('unknown-reference', name.span, `${what} "${name.value}"`, help);
  }

  /** A collector for a trial whose faults the caller may choose not to report. */
  trial(): Diagnostics {
    const trial = new Diagnostics();
    for (const name of this.excused) trial.excuse(name);
    return trial;
  }

  get hasErrors(): boolean {
    return [...this.reported.values()].some(({ severity }) => severity === 'error');
  }

  list(): Diagnostic[] {
    return [...this.reported.values()].sort(
      (a, b) => compareText(a.span.file.path, b.span.file.path) || a.span.start - b.span.start,
    );
  }
}
