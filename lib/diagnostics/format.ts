import type { Diagnostic } from './diagnostics.js';
import { describeSpan, positionOf } from './source.js';

const EXCERPT_WIDTH = 140;

export function formatDiagnostic({ span, severity, code, message, hint, repeats }: Diagnostic): string {
  const { column, lineText } = positionOf(span);
  const from = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const excerpt = lineText.slice(from, from + EXCERPT_WIDTH + 20).replace(/\p{Cc}/gu, ' ');
  const indent = column - 1 - from;
  const width = Math.max(1, Math.min(span.end - span.start, excerpt.length - indent));
  const folded = repeats > 0 ? ` (and ${repeats} more)` : '';
  const lines = [
    `${describeSpan(span)}: ${severity} ${code}: ${message}${folded}`,
    `  ${excerpt}`,
    `  ${' '.repeat(indent)}${'^'.repeat(width)}`,
  ];
  return (hint ? [...lines, `  ${hint}`] : lines).join('\n');
}

export function diagnosticAsJson({ span, severity, code, message, hint, repeats, parts }: Diagnostic): object {
  const { line, column } = positionOf(span);
  return {
    file: span.file.path,
    line,
    column,
    severity,
    code,
    message,
    hint,
    repeats,
    parts: parts?.map(diagnosticAsJson),
  };
}

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function summarize(diagnostics: Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return `${countOf(errors, 'error')}, ${countOf(diagnostics.length - errors, 'warning')}`;
}
