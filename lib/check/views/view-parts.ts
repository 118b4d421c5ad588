import { roleNameFault } from '../naming.js';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import type { ColumnDeclaration } from '../../model/declarations.js';
import type { JavaMethod, Slot } from '../../model/views.js';
import { unique } from '../../support/collections.js';
import { isIdentifier, isJavaKeyword, isQualifiedName } from '../../support/java-names.js';
import { packageOf, simpleName } from '../../support/names.js';
import type { SlotTable } from './slots.js';

export function isJavaMethod(value: string): boolean {
  const className = packageOf(value);
  return (
    isQualifiedName(className) &&
    /\.\p{Lu}[^.]*$/u.test(className) &&
    isIdentifier(simpleName(value)) &&
    !isJavaKeyword(simpleName(value))
  );
}

export function linkJavaMethod(text: Text | undefined, diagnostics: Diagnostics): JavaMethod | undefined {
  if (!text) return undefined;
  const value = text.value.trim();
  if (isJavaMethod(value)) return { className: packageOf(value), method: simpleName(value) };
  diagnostics.report(
    'invalid-name',
    text.span,
    `"${value}" is not a Java method`,
    'write it in full, as in com.example.OrderRules.save',
  );
  return undefined;
}

export function linkRoles(roles: Text[], diagnostics: Diagnostics): string[] {
  for (const { value, span } of roles) {
    const fault = roleNameFault(value);
    if (fault) diagnostics.report('invalid-name', span, `the role name "${value}" ${fault}`);
  }
  return unique(roles.map(({ value }) => value));
}

export function linkConditions(
  slot: Slot,
  { editableIf, requiredIf }: Pick<ColumnDeclaration, 'editableIf' | 'requiredIf'>,
  slots: SlotTable,
): void {
  slot.editableIf = slots.condition(editableIf, '&&') ?? slot.editableIf;
  slot.requiredIf = slots.condition(requiredIf, '||') ?? slot.requiredIf;
}
