import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { stringLength } from '../../model/column-types.js';
import type { FieldDeclaration } from '../../model/declarations.js';
import type { ValueField } from '../../model/domain.js';
import { isReadOnly } from '../../model/entities.js';
import { defaultCounter, lengthOf, type Numbering, parsePattern, PATTERN_FORM } from '../../model/numbering.js';

const LONGEST_COUNTER = 200;

export function linkNumbering(
  { name, numbering: pattern, counter, sequence }: FieldDeclaration,
  field: ValueField,
  diagnostics: Diagnostics,
): Numbering | undefined {
  if (counter && !pattern)
    diagnostics.report('not-applied', counter.span, 'only a field with a numbering has a counter');
  const { owner } = field;
  const parts = pattern && parsePattern(pattern.value);
  if (pattern && !parts)
    diagnostics.report('invalid-value', pattern.span, `a numbering ${PATTERN_FORM}`, 'write it like WO-{year}-{0000}');
  if (!owner) return undefined;
  const own = defaultCounter(owner.uniqueName, field.name);
  const former = defaultCounter(owner.renamedFrom ?? owner.uniqueName, field.renamedFrom ?? field.name);
  const numbering =
    sequence ?? (parts && { ...parts, counter: counter?.value ?? own, formerCounter: counter ? undefined : former });
  const fault = numbering && whyNotNumbered(field, numbering);
  // Axelor's models were read before their sequences were, and must stay free of errors.
  if (fault)
    diagnostics.report(
      sequence ? 'not-applied' : 'invalid-field',
      name.span,
      `"${name.value}" cannot be numbered: ${fault}`,
    );
  if (fault || !numbering) return undefined;
  return numbering.formerCounter === own ? { ...numbering, formerCounter: undefined } : numbering;
}

function whyNotNumbered(field: ValueField, numbering: Numbering): string | undefined {
  if (field.owner && isReadOnly(field.owner)) return `${field.owner.name} is read-only`;
  if (field.id) return 'it is a key; make it unique instead';
  if (field.transient || field.formula !== undefined || field.computed || field.noInsert) return 'it is not stored';
  if (field.default !== undefined || field.databaseDefault) return 'it has a default';
  if (field.password || field.encrypted) return 'it is a secret';
  if (numbering.counter.length > LONGEST_COUNTER)
    return `the name of its counter has more than ${LONGEST_COUNTER} characters`;
  const room = Math.min(stringLength(field), Number(field.max ?? Infinity));
  return lengthOf(numbering) > room
    ? `its numbers have ${lengthOf(numbering)} characters, and it holds ${room}`
    : undefined;
}
