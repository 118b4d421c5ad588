import { didYouMean } from '../../diagnostics/diagnostics.js';
import { NOTHING } from '../../model/calculations.js';
import type { FieldDeclaration, GeneratorDeclaration } from '../../model/declarations.js';
import type { Entity, Field, KeyGenerator, ValueField } from '../../model/domain.js';
import { describeType, NOW, parseLiteral } from '../../model/literals.js';
import { joinedName, sequenceName, sqlName, unquoted } from '../../model/sql-names.js';
import { isTemporal } from '../../model/types.js';
import type { LinkContext } from '../context.js';
import { isMemberName } from '../naming.js';
import { fieldFault } from './field-rules.js';
import { linkNumbering } from './numbering.js';

export const COUNTERS_TABLE = 'key_counters';

/** A field with its type resolved. A relation's columns and opposite end come later, when all keys are known. */
export function linkField(
  declaration: FieldDeclaration,
  owner: Entity | undefined,
  context: LinkContext,
): Field | undefined {
  const { diagnostics } = context;
  const { name } = declaration;
  const field = isMemberName(name, 'field', diagnostics) ? createField(declaration, owner, context) : undefined;
  const fault = field && fieldFault(field);
  if (fault) diagnostics.report('invalid-field', name.span, `"${name.value}" ${fault}`);
  if (field && !fault) return field;
  diagnostics.excuse(name.value);
  return undefined;
}

function createField(
  declaration: FieldDeclaration,
  owner: Entity | undefined,
  context: LinkContext,
): Field | undefined {
  const { name, type, ref, traits } = declaration;
  // In Node 20, an object that starts with a spread and then grows is slow to make and to read.
  const base = { name: name.value, span: name.span, owner, ...traits };
  switch (type) {
    case 'embedded': {
      const target = ref && context.embeddables.resolve(ref);
      const prefix = declaration.column ?? name.value;
      return (
        target && {
          ...base,
          kind: 'embedded',
          type,
          target,
          columns: target.fields.map((field) => ({ name: joinedName(prefix, field.column), field })),
        }
      );
    }
    case 'many-to-one':
    case 'one-to-one': {
      const target = linkTarget(declaration, owner, context);
      return target && { kind: 'toOne', ...base, type, target, joinColumns: [] };
    }
    case 'one-to-many':
    case 'many-to-many': {
      const target = linkTarget(declaration, owner, context);
      return target && { kind: 'toMany', ...base, type, target, joinColumns: [], orderBy: [] };
    }
    default: {
      const selection =
        type === 'enum' ? ref && context.selections.resolve(ref, owner?.package, declaration.refHint) : undefined;
      if (type === 'enum' && !selection) return undefined;
      const field: ValueField = {
        kind: 'value',
        ...base,
        type,
        selection,
        options: declaration.optionsFrom && context.selections.resolve(declaration.optionsFrom),
        column: sqlName(declaration.column ?? name.value),
      };
      field.default = linkDefault(declaration, field, context);
      const generator = generatorOf(declaration, context);
      field.generator = generator && linkGenerator(generator, field, owner?.table ?? '');
      // Its expression is checked when all relations are known.
      if (declaration.computed) field.computed = NOTHING;
      field.numbering = linkNumbering(declaration, field, context.diagnostics);
      return field;
    }
  }
}

function linkTarget(
  { ref, refHint }: FieldDeclaration,
  owner: Entity | undefined,
  context: LinkContext,
): Entity | undefined {
  const target = ref && context.entities.resolve(ref, owner?.package, refHint);
  if (!ref || !target?.mappedSuperclass) return target;
  context.diagnostics.report(
    'invalid-relation',
    ref.span,
    `${target.name} is a mapped superclass, which has no table to refer to`,
  );
  return undefined;
}

function linkDefault(
  { default: written }: FieldDeclaration,
  field: ValueField,
  context: LinkContext,
): string | undefined {
  if (!written) return undefined;
  if (isTemporal(field.type) && written.value.trim().toLowerCase() === NOW) return NOW;
  const value = parseLiteral(field, written.value);
  if (value === undefined) {
    const hint = didYouMean(written.value, field.selection?.options.map(({ name }) => name) ?? []);
    context.diagnostics.report(
      'invalid-value',
      written.span,
      `the default "${written.value}" is not a value of ${describeType(field)}`,
      hint,
    );
  }
  return value;
}

function generatorOf({ name, generator }: FieldDeclaration, context: LinkContext): GeneratorDeclaration | undefined {
  if (!generator?.wasSequence || !context.settings.identityFromSequence) return generator;
  context.diagnostics.report(
    'not-applied',
    name.span,
    'IDENTITY keys are drawn from a sequence in this project',
    'for identity columns, remove "identityFromSequence" from .yo-rc.json',
  );
  return { strategy: 'auto' };
}

export function linkGenerator(declaration: GeneratorDeclaration, field: ValueField, table: string): KeyGenerator {
  const { strategy, name, counter, initialValue = 1, allocationSize = 1 } = declaration;
  if (strategy === 'auto' && field.type === 'uuid') return { strategy: 'uuid' };
  if (strategy === 'identity') return { strategy };
  if (strategy === 'table')
    return {
      strategy,
      name: sqlName(name ?? COUNTERS_TABLE),
      counter: counter ?? unquoted(table),
      initialValue,
      allocationSize,
    };
  return {
    strategy: 'sequence',
    name: sequenceName(name ? sqlName(name) : joinedName(table, 'SEQ')),
    initialValue,
    allocationSize,
  };
}
