import type { Text } from '../../diagnostics/source.js';
import type { FieldDeclaration, GeneratorDeclaration } from '../../model/declarations.js';
import type { BooleanMapping } from '../../model/traits.js';
import type { DeclarationOf } from '../../model/vocabulary/declared.js';
import type { FIELD } from '../../model/vocabulary/fields.js';

type Written = DeclarationOf<typeof FIELD>;

/** Settles what several attributes of a field say together. */
export function settleField(written: Written): FieldDeclaration {
  const { generator, keySource, fromType, trueValue, falseValue, traits, ...field } = written;
  return {
    ...field,
    generator: generatorOf(generator, keySource),
    traits: {
      ...traits,
      password: traits.password ?? traits.hashed,
      booleanMapping: booleanMappingOf(fromType, trueValue, falseValue),
    },
  };
}

function generatorOf(strategy: Written['generator'], source: Written['keySource']): GeneratorDeclaration | undefined {
  if (!source) return strategy && strategy !== 'assigned' ? { strategy } : undefined;
  const { element, ...counting } = source;
  return { ...counting, strategy: element === 'sequence' ? 'sequence' : 'table' };
}

function booleanMappingOf(fromType: Written['fromType'], yes?: Text, no?: Text): BooleanMapping | undefined {
  const storedAs = fromType ?? (yes ? 'string' : 'boolean');
  if (storedAs === 'boolean') return undefined;
  const [trueValue, falseValue] = storedAs === 'string' ? ['true', 'false'] : ['1', '0'];
  return { storedAs, trueValue: yes?.value ?? trueValue, falseValue: no?.value ?? falseValue };
}
