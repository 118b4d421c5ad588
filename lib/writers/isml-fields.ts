import { primitiveName } from '../languages/isml/symbols.js';
import { UserError } from '../support/errors.js';
import type { NewField } from './new-field.js';

/** An attribute of an ISML entity. */
export function ismlField({ name, type, attributes }: NewField): string {
  const { ref, required, min, length, max = length, 'mapped-by': opposite, ...others } = attributes;
  const item = ref ?? primitiveName(type);
  const unsaid = item ? Object.keys(others).find((key) => others[key] !== undefined) : `the type ${type}`;
  if (unsaid) throw new UserError(`${name}: an ISML entity cannot say ${unsaid}. An entity in XML can.`);
  const constraints = [
    required === 'true' && 'NotNull',
    min !== undefined && `Min(${min})`,
    max !== undefined && `Max(${max})`,
  ].filter(Boolean);
  const parts = [
    type.endsWith('-many') ? `Array<${item ?? ''}>` : item,
    name,
    opposite && `opposite ${opposite}`,
    constraints.length > 0 && `must be ${constraints.join(', ')}`,
  ];
  return `${parts.filter(Boolean).join(' ')};`;
}
