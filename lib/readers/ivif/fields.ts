import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import type { FieldDeclaration, GeneratorDeclaration } from '../../model/declarations.js';
import type { BooleanMapping } from '../../model/traits.js';
import { isOneOf, SCALAR_TYPES, type ScalarType } from '../../model/types.js';
import type { DeclarationOf } from '../../model/vocabulary/declared.js';
import type { FIELD } from '../../model/vocabulary/fields.js';
import { simpleName } from '../../support/names.js';

type Written = DeclarationOf<typeof FIELD>;

const OTHER_NAMES = new Map<string, ScalarType>([
  ['enum', 'string'],
  ['char', 'character'],
  ['int', 'integer'],
  ['short', 'integer'],
  ['byte', 'integer'],
  ['bigdecimal', 'decimal'],
]);

/** Settles what several attributes of a field say together. */
export function settleField(written: Written, diagnostics: Diagnostics): FieldDeclaration {
  const { generator, keySource, fromType, trueValue, falseValue, traits, ...field } = written;
  return {
    ...field,
    generator: generatorOf(generator, keySource),
    traits: {
      ...traits,
      password: traits.password ?? traits.hashed,
      booleanMapping: booleanMappingOf(fromType && storageNamed(fromType, diagnostics), trueValue, falseValue),
    },
  };
}

function generatorOf(strategy: Written['generator'], source: Written['keySource']): GeneratorDeclaration | undefined {
  if (!source) return strategy && strategy !== 'assigned' ? { strategy } : undefined;
  const { element, ...counting } = source;
  return { ...counting, strategy: element === 'sequence' ? 'sequence' : 'table' };
}

function storageNamed(written: Text, diagnostics: Diagnostics): ScalarType | undefined {
  const name = simpleName(written.value).toLowerCase();
  const type = isOneOf(SCALAR_TYPES, name) ? name : OTHER_NAMES.get(name);
  if (!type) diagnostics.unknown('there is no type', written, SCALAR_TYPES);
  return type;
}

function booleanMappingOf(fromType: ScalarType | undefined, yes?: Text, no?: Text): BooleanMapping | undefined {
  const storedAs = fromType ?? (yes ? 'string' : 'boolean');
  if (storedAs === 'boolean') return undefined;
  const [trueValue, falseValue] = storedAs === 'string' || storedAs === 'text' ? ['true', 'false'] : ['1', '0'];
  return { storedAs, trueValue: yes?.value ?? trueValue, falseValue: no?.value ?? falseValue };
}
