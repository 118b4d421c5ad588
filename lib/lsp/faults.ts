import { distance } from 'fastest-levenshtein';
import { type CodeAction, CodeActionKind, type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { Diagnostic as Fault } from '../diagnostics/diagnostics.js';
import type { Span } from '../diagnostics/source.js';
import { suggestedBy } from '../diagnostics/suggestions.js';
import { isIsml } from '../readers/model-files.js';
import type { Splice } from '../writers/drafts.js';
import { type Locations, rangeOf } from './locations.js';
import type { OpenModel } from './open-model.js';
import { closingNameOf } from './xml-mending.js';

/** A warning that `ivif check` folds stands at its other places too, in the documents that are open. */
export function faultsOf(model: OpenModel): Fault[] {
  return model.result.diagnostics
    .filter(({ code }) => model.project !== undefined || code !== 'not-a-model')
    .flatMap((fault) => [
      fault,
      ...fault.repeatedAt.filter(({ file }) => model.isOpen(file)).map((span) => ({ ...fault, span })),
    ]);
}

export function asDiagnostic({ span, severity, code, message, hint }: Fault): Diagnostic {
  return {
    range: rangeOf(span),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'ivif',
    code,
    message: hint ? `${message}\n${hint}` : message,
  };
}

export function quickFixes(fault: Fault, locations: Locations): CodeAction[] {
  const fixes = fixesOf(fault);
  return fixes.map(({ span, text }) => ({
    title: `Change to ${text}`,
    kind: CodeActionKind.QuickFix,
    diagnostics: [asDiagnostic(fault)],
    isPreferred: fixes.length === 1,
    edit: locations.editOf(withClosingName(span).map((place) => ({ span: place, text }))),
  }));
}

function withClosingName(span: Span): Span[] {
  const closing = isIsml(span.file) ? undefined : closingNameOf(span);
  return closing ? [span, closing] : [span];
}

function fixesOf({ span, hint = '' }: Fault): Splice[] {
  const suggested = suggestedBy(hint);
  if (suggested !== undefined) return partLike(suggested, span).map((part) => ({ span: part, text: suggested }));
  // As in "write $line.title", or "write a.Book or b.Book".
  const written = span.file.text.slice(span.start, span.end);
  const spellings = /^(?:import or )?write (.+)$/.exec(hint)?.[1]?.split(' or ') ?? [];
  return spellings.filter((text) => /^\S+$/.test(text) && text.endsWith(`.${written}`)).map((text) => ({ span, text }));
}

/** A fault may point at more than the misspelt name, such as `Status.OPN` or `'OPN'`. */
function partLike(suggested: string, { file, start, end }: Span): Span[] {
  const written = file.text.slice(start, end);
  const parts = [/[^\s'"]+/g, /[\p{L}\p{N}_$]+/gu].flatMap((part) => [...written.matchAll(part)]);
  const apart = (part: string): number => distance(part.toLowerCase(), suggested.toLowerCase());
  return parts
    .filter(([part]) => part !== suggested)
    .sort(([a], [b]) => apart(a) - apart(b))
    .slice(0, 1)
    .map(({ 0: part, index }) => ({ file, start: start + index, end: start + index + part.length }));
}
