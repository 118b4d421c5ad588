import { plainText, type Span } from '../diagnostics/source.js';
import type { FieldDeclaration } from '../model/declarations.js';
import type { AuditRole } from '../model/traits.js';
import { snakeCase } from '../support/names.js';

const AUDIT_ROLES: AuditRole[] = ['createdOn', 'createdBy', 'updatedOn', 'updatedBy'];

/** The fields that record when and by whom a record was created and last changed, less those that it declares itself. */
export function auditFields(span: Span, declared: FieldDeclaration[]): FieldDeclaration[] {
  return AUDIT_ROLES.filter((audit) => !declared.some(({ name }) => name.value === audit)).map((audit) => ({
    name: plainText(audit, span),
    type: audit.endsWith('On') ? 'datetime' : 'string',
    column: snakeCase(audit),
    traits: { audit, implicit: true },
  }));
}
