import pluralize from 'pluralize';
import { groupBy } from '../support/collections.js';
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
  /** Of the warning that counts what is left out of views: each thing. */
  parts?: Diagnostic[];
}

/** Collects the faults of one run. */
export class Diagnostics {
  private readonly reported = new Map<string, Diagnostic>();
  private readonly excused = new Set<string>();
  private readonly absences = new Map<string, string>();
  private readonly leftOut = new Map<string, Diagnostic & { kind: string }>();

  report(code: Code, span: Span, message: string, hint?: string): void {
    const { severity } = CATALOGUE[code];
    const key = severity === 'warning' ? message : `${span.file.path}:${span.start}:${message}`;
    const earlier = this.reported.get(key);
    if (!earlier) this.reported.set(key, { code, severity, message, span, hint, repeats: 0, repeatedAt: [] });
    else if (earlier.span.file !== span.file || earlier.span.start !== span.start)
      earlier.repeats = earlier.repeatedAt.push(span);
  }

  /** Notes a part of a view that was written for another runtime. One warning counts them all, by `kind`. */
  leaveOut(kind: string, span: Span, what: string, code: Code = 'not-applied'): void {
    const part = { kind, code, span, message: `${kind} left out: ${what}`, repeats: 0, repeatedAt: [] };
    this.leftOut.set(`${span.file.path}:${span.start}:${what}`, { ...part, severity: 'warning' });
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
    return [...this.reported.values(), ...this.countOfLeftOut()].sort(byPlace);
  }

  private countOfLeftOut(): Diagnostic[] {
    const parts = [...this.leftOut.values()].sort(byPlace);
    const counts = [...groupBy(parts, ({ kind }) => kind)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([kind, { length }]) => pluralize(kind, length, true));
    const message = `parts of the views cannot be carried over, and are left out: ${counts.join(', ')}`;
    const hint = '"ivif check --json" lists each of them';
    return parts.slice(0, 1).map((first) => ({ ...first, code: 'not-applied', message, hint, parts }));
  }
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  return compareText(a.span.file.path, b.span.file.path) || a.span.start - b.span.start;
}

/** A diagnostic for each place, where one stands for several. */
export function unfolded(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.flatMap(
    (diagnostic) =>
      diagnostic.parts ?? [diagnostic.span, ...diagnostic.repeatedAt].map((span) => ({ ...diagnostic, span })),
  );
}
