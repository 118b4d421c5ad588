import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { FieldDeclaration } from '../../model/declarations.js';
import type { CallSyntax, ExpressionSyntax } from '../../model/program-syntax.js';
import type { Rule } from '../../model/traits.js';
import { isNumeric, isTemporal, isWholeNumber } from '../../model/types.js';

interface Constraint {
  fits(field: FieldDeclaration): boolean;
  /** The traits that its arguments give. */
  limits?: ('min' | 'max')[];
  rule?: Rule;
  required?: boolean;
  identity?: boolean;
}

const hasSize = ({ type }: FieldDeclaration): boolean =>
  ['string', 'text', 'binary'].includes(type) || type.endsWith('-many');
const hasLimits = (field: FieldDeclaration): boolean => isNumeric(field.type) || hasSize(field);

const CONSTRAINTS = new Map<string, Constraint>(
  Object.entries({
    NotNull: { fits: () => true, required: true },
    Identity: { fits: ({ name, type }) => name.value === 'id' && isWholeNumber(type), identity: true },
    NotEmpty: { fits: hasSize, required: true, rule: 'NotEmpty' },
    Min: { fits: hasLimits, limits: ['min'] },
    Max: { fits: hasLimits, limits: ['max'] },
    Size: { fits: hasLimits, limits: ['min', 'max'] },
    Past: { fits: ({ type }) => isTemporal(type), rule: 'Past' },
    Future: { fits: ({ type }) => isTemporal(type), rule: 'Future' },
    AssertTrue: { fits: ({ type }) => type === 'boolean', rule: 'AssertTrue' },
    AssertFalse: { fits: ({ type }) => type === 'boolean', rule: 'AssertFalse' },
  } satisfies Record<string, Constraint>),
);

/** `declared` are the model's own constraints, which have no meaning that could be enforced. */
export function applyConstraint(
  field: FieldDeclaration,
  { name, arguments: given, span }: CallSyntax,
  declared: string[],
  diagnostics: Diagnostics,
): void {
  const constraint = CONSTRAINTS.get(name.value);
  // Models had constraints of that name before it meant anything.
  if (!constraint || (constraint.identity && declared.includes(name.value))) {
    if (declared.includes(name.value))
      diagnostics.report(
        'not-applied',
        name.span,
        `the constraint ${name.value} is the model's own, and is not enforced`,
        'check it in the save method of the service',
      );
    else diagnostics.unknown('there is no constraint', name, [...CONSTRAINTS.keys(), ...declared]);
    return;
  }
  const { limits = [], rule, required, identity } = constraint;
  const numbers = given.map(numberIn);
  if (!constraint.fits(field))
    diagnostics.report('invalid-field', name.span, `${name.value} does not apply to the type of "${field.name.value}"`);
  else if (numbers.length !== limits.length || numbers.includes(undefined)) {
    diagnostics.report(
      'invalid-value',
      span,
      limits.length > 0
        ? `write ${name.value}(${limits.join(', ')}), with numbers`
        : `${name.value} takes no arguments`,
    );
  } else {
    limits.forEach((limit, index) => (field.traits[limit] = numbers[index]));
    if (identity) field.generator = { strategy: 'identity' };
    if (required) field.traits.required = true;
    if (rule) field.traits.rules = [...new Set([...(field.traits.rules ?? []), rule])];
  }
}

function numberIn(syntax: ExpressionSyntax): string | undefined {
  if (syntax.kind === 'unary' && syntax.operator === '-' && syntax.operand.kind === 'number')
    return `-${numberIn(syntax.operand) ?? ''}`;
  return syntax.kind === 'number' ? syntax.value.replace(/[lfd]$/i, '') : undefined;
}
