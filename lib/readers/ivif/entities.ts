import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type {
  Declarations,
  EntityDeclaration,
  OperationDeclaration,
  SelectionDeclaration,
} from '../../model/declarations.js';
import type { DeclarationOf } from '../../model/vocabulary/declared.js';
import type { ENTITIES, ENTITY, SELECTION } from '../../model/vocabulary/entities.js';
import type { OPERATION } from '../../model/vocabulary/members.js';
import { auditFields } from '../audit-fields.js';
import { settleField } from './fields.js';

export function settleEntities(file: DeclarationOf<typeof ENTITIES>, diagnostics: Diagnostics): Partial<Declarations> {
  return {
    ...file,
    entities: file.entities.map((entity) => settleEntity(entity, diagnostics)),
    selections: file.selections.map(settleSelection),
    embeddables: file.embeddables.map((embeddable) => ({
      ...embeddable,
      fields: embeddable.fields.map((field) => settleField(field, diagnostics)),
    })),
  };
}

function settleEntity(
  { audited, ...entity }: DeclarationOf<typeof ENTITY>,
  diagnostics: Diagnostics,
): EntityDeclaration {
  const fields = entity.fields.map((field) => settleField(field, diagnostics));
  return {
    ...entity,
    table: entity.table ?? entity.name.value,
    fields: audited ? [...fields, ...auditFields(entity.name.span, fields)] : fields,
    indexes: entity.indexes.map(({ element, unique = element === 'unique-constraint', ...index }) => ({
      ...index,
      unique,
    })),
    finders: entity.finders.map((finder) => ({ ...finder, recordAlias: '$record' })),
    operations: entity.operations.map(settleOperation),
  };
}

export function settleOperation(operation: DeclarationOf<typeof OPERATION>): OperationDeclaration {
  return { ...operation, callbacks: [] };
}

function settleSelection(selection: DeclarationOf<typeof SELECTION>): SelectionDeclaration {
  const options = selection.options.map((option) => ({ value: option.name, title: option.name.value, ...option }));
  const allNumbers = options.every(({ value }) => /^-?\d+$/.test(value.value));
  return { storedAs: allNumbers ? 'integer' : 'string', ...selection, options };
}
