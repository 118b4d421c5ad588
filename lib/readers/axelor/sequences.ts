import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { FieldDeclaration } from '../../model/declarations.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import type { Numbering } from '../../model/numbering.js';
import type { ElementReader } from '../xml/element-reader.js';
import { keepsEarlier } from './module.js';

/** By name. That of a later module takes the place of an earlier one. */
export type Sequences = Map<string, Numbering>;

export function readSequence(element: ElementReader, into: Sequences): void {
  const counter = element.string('name');
  if (counter === undefined) return element.skip();
  const count = (name: string, least: number): number | undefined => {
    const text = element.text(name);
    if (!text) return undefined;
    if (/^\d{1,9}$/.test(text.value) && Number(text.value) >= least) return Number(text.value);
    element.diagnostics.report('not-applied', text.span, `"${name}" is no whole number of at least ${least}`);
    return undefined;
  };
  into.set(counter, {
    counter,
    prefix: element.string('prefix') ?? '',
    suffix: element.string('suffix') ?? '',
    digits: Math.max(1, count('padding', 0) ?? 0),
    first: count('initial', 0),
    step: count('increment', 1),
    optional: true,
  });
}

/** A field has been read with the name of its sequence as its `counter`, since any file may declare that. */
export function applySequences(
  fields: FieldDeclaration[],
  sequences: Sequences,
  earlier: readonly EarlierDefault[],
  diagnostics: Diagnostics,
): void {
  for (const field of fields) {
    const name = field.counter;
    field.counter = undefined;
    if (!name || keepsEarlier(earlier, 'axelor-sequences', name.span, diagnostics)) continue;
    field.sequence = field.type === 'string' ? sequences.get(name.value) : undefined;
    const reason = field.type === 'string' ? `no file has a <sequence name="${name.value}">` : 'it is no plain string';
    if (!field.sequence)
      diagnostics.report('not-applied', name.span, `"${field.name.value}" is not numbered: ${reason}`);
  }
}
