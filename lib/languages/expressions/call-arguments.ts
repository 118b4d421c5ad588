import type { Text } from '../../diagnostics/source.js';
import { type CarriedType, type CarriedValue, type Command, editableParts } from '../../model/commands.js';
import type { Entity, Field, ValueType } from '../../model/domain.js';
import { lineage } from '../../model/entities.js';
import type { Expression, Property } from '../../model/expressions.js';
import { describeType, parseLiteral } from '../../model/literals.js';
import { isNumeric, isTextual, isWholeNumber } from '../../model/types.js';
import { simpleName } from '../../support/names.js';
import { ReportedFault } from '../fault.js';
import type { ExpressionScope } from './scope.js';

/** Checks what an action gives its operation, and that the user can be asked for the rest. */
export function callArguments(
  scope: ExpressionScope,
  action: Text,
  { parameters }: Command,
  given: { name: Text; value: Expression }[],
): Property[] {
  const { diagnostics } = scope;
  const bound = given.map(({ name, value }): Property => {
    const parameter = parameters.find((each) => each.name === name.value);
    if (!parameter) {
      const known = parameters.map((each) => each.name);
      diagnostics.unknown(`${action.value} has no parameter`, name, known, `it takes ${known.join(', ') || 'none'}`);
      throw new ReportedFault();
    }
    const fitted = fit(value, parameter, scope);
    if (typeof fitted !== 'string') return { name: name.value, value: fitted };
    diagnostics.report('type-mismatch', name.span, `"${name.value}" takes ${describe(parameter.type)}, not ${fitted}`);
    throw new ReportedFault();
  });

  const left = parameters.filter((parameter) => !bound.some(({ name }) => name === parameter.name));
  const asked = left.filter((parameter) => editableParts(parameter).length > 0);
  const missing = left.filter((parameter) => parameter.required && !asked.includes(parameter));
  const namesOf = (list: CarriedValue[]): string => list.map(({ name }) => name).join(', ');
  if (missing.length > 0)
    diagnostics.report(
      'missing-parameter',
      action.span,
      `${action.value} needs a value for ${namesOf(missing)}`,
      'a dialog has no editor for its type',
    );
  if (asked.length > 0 && scope.ui !== 'vue')
    diagnostics.report(
      'needs-vue',
      action.span,
      `AngularJS has no dialog to ask for ${namesOf(asked)}`,
      'give every parameter, or use Vue: --ui vue',
    );
  return bound;
}

/** The value as it is passed, or else what it is, in words. A value whose type is not known here is left to the server. */
function fit(value: Expression, { type, required }: CarriedValue, scope: ExpressionScope): Expression | string {
  const { entity } = scope.record;
  const single = (fitted: Expression): Expression => (type.list ? { kind: 'array', items: [fitted] } : fitted);
  if (value.kind === 'selected') return type.list && takesRecord(type, entity) ? value : `list[${entity.name}]`;
  // The server compares the row with the record, so it is passed as it was read.
  if (value.kind === 'row' && !value.key)
    return takesRecord(type, entity) ? single({ kind: 'row', row: 'record' }) : entity.name;
  if (value.kind === 'row') {
    const field = scope.fieldAt(value.key ?? '');
    return !field || takesField(type, field) ? single(value) : describeField(field);
  }
  if (value.kind !== 'literal') return value;
  if (value.value === null || value.value === undefined) return required ? 'null' : value;
  if (type.kind === 'object' || type.kind === 'entity') return single(value);
  const parsed = type.kind === 'value' ? parseLiteral(type, String(value.value)) : undefined;
  if (type.kind !== 'value' || parsed === undefined) return JSON.stringify(value.value);
  const option = type.selection?.options.find(({ name }) => name === parsed);
  return single({ kind: 'literal', value: option?.value ?? parsed });
}

function takesRecord(type: CarriedType, entity: Entity): boolean {
  return type.kind === 'entity' && lineage(entity).includes(type.entity);
}

/** A key stands for its record. A row has the size of a file, and not its content. */
function takesField(type: CarriedType, field: Field): boolean {
  if (type.kind === 'object') return true;
  if (field.kind !== 'value') return field.kind === 'toOne' && takesRecord(type, field.target);
  if (type.kind === 'entity') return type.entity.key.length === 1 && type.entity.key[0] === field;
  return type.kind === 'value' && field.type !== 'binary' && takesValue(type, field);
}

function takesValue(wanted: ValueType, given: ValueType): boolean {
  if (isTextual(wanted.type) && wanted.type !== 'character') return isTextual(given.type);
  if (isNumeric(wanted.type)) return isWholeNumber(wanted.type) ? isWholeNumber(given.type) : isNumeric(given.type);
  return wanted.type === given.type && wanted.selection === given.selection;
}

function describeField(field: Field): string {
  return field.kind === 'value' ? describeType(field) : field.target.name;
}

function describe(type: CarriedType): string {
  if (type.list) return `list[${describe({ ...type, list: false })}]`;
  if (type.kind === 'value') return describeType(type);
  if (type.kind === 'entity') return type.entity.name;
  return type.kind === 'composite' ? simpleName(type.composite.className) : type.kind;
}
