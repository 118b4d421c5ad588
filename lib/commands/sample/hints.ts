import type { Calculation, Entity, Field } from '../../model/domain.js';
import { lineage } from '../../model/entities.js';
import type { Model } from '../../model/model.js';

/** The fields that a rule on rows compares with `$user`. */
export function userFields({ rules }: Model): Set<Field> {
  const conditions = [...rules.own.values()].flatMap((own) => own.rules.map(({ rows }) => rows?.query.where ?? []));
  return new Set(
    conditions.flatMap((condition) => {
      const parts = condition.filter((part) => typeof part !== 'string');
      const isUser = (index: number): boolean => parts[index]?.kind === 'user';
      const isText = (index: number): Field[] => {
        const part = parts[index];
        const field = part?.kind === 'path' ? part.path.fields.at(-1) : undefined;
        return field?.type === 'string' ? [field] : [];
      };
      return parts.flatMap((_, index) =>
        isUser(index) ? [...isText(index - 1), ...isText(index + 1)].slice(0, 1) : [],
      );
    }),
  );
}

/** The checks that read a field, also by way of a computed one, each as its constants and fields. */
export function checksOn(entity: Entity, field: Field): Calculation[][] {
  const reads = (read: Field): boolean =>
    read === field || (read.kind === 'value' && (read.derivedFrom?.some((input) => input.field === field) ?? false));
  return lineage(entity)
    .flatMap(({ checks = [] }) => checks.map(({ condition }) => leavesOf(condition)))
    .filter((leaves) => leaves.some((leaf) => leaf.kind === 'value' && leaf.fields.some(reads)));
}

/** Values near these are likely to pass where others have not. */
export function constantsAround(entity: Entity, field: Field): string[] {
  const leaves = checksOn(entity, field).flat();
  return leaves.flatMap((leaf) => (leaf.kind === 'constant' && leaf.literal ? [leaf.literal.value] : []));
}

function leavesOf(calculation: Calculation): Calculation[] {
  return calculation.kind === 'operation' ? calculation.operands.flatMap(leavesOf) : [calculation];
}
