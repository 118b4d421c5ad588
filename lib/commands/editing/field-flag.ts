import { memberNameFault } from '../../check/naming.js';
import { didYouMean } from '../../diagnostics/diagnostics.js';
import type { Model } from '../../model/model.js';
import { FIELD_TYPES, type FieldType, isOneOf } from '../../model/types.js';
import { FIELD } from '../../model/vocabulary/fields.js';
import type { Attribute } from '../../model/vocabulary/table.js';
import { UserError } from '../../support/errors.js';
import { capitalize } from '../../support/names.js';
import type { NewField } from '../../writers/new-field.js';

/** The attributes that a flag turns on by naming them. */
const SWITCHES = Object.entries<Attribute>(FIELD.attributes)
  .filter(([, row]) => row.type === 'boolean' && row.default !== true)
  .map(([name]) => name);

export function takesRef(type: FieldType): boolean {
  return isOneOf(FIELD.attributes.ref.on, type);
}

/** An expression or a pattern may have colons of its own, so it ends only where another flag starts. */
function partsOf(written: string): string[] {
  const [, head = written, tail] = /^(.*?):\s*((?:computed|numbering)=.*)$/s.exec(written) ?? [];
  const nextFlag = new RegExp(`:(?=(?:${SWITCHES.join('|')})(?::|$)|[a-z][a-z-]*=(?!=))`);
  return [...head.split(':'), ...(tail?.split(nextFlag) ?? [])].map((part) => part.trim());
}

/**
 * Reads `name:type[:flag…]`. The type may be an entity or a selection. A flag is a switch, `attribute=value`, or the
 * target of a relation; `options=A,B` declares the selection of an enum.
 */
export function parseFieldFlag(written: string, entityName: string, model: Model): NewField {
  const refuse = (fault: string): UserError => new UserError(`--field ${written}: ${fault}`);
  const [name = '', writtenType = '', ...flags] = partsOf(written);
  const nameFault = memberNameFault(name);
  if (nameFault) throw refuse(`the name ${nameFault}.`);
  if (!writtenType) throw refuse(`give a type, as in ${name}:string.`);

  const [, typeName = writtenType, bracketed] = /^(.+?)[[(](.+)[\])]$/.exec(writtenType) ?? [];
  const declared = new Map<string, FieldType>([
    ...model.selections.map(({ name }) => [name, 'enum'] as const),
    ...model.embeddables.map(({ name }) => [name, 'embedded'] as const),
    ...[...model.entities, { name: entityName }].map(({ name }) => [name, 'many-to-one'] as const),
  ]);
  const type = isOneOf(FIELD_TYPES, typeName) ? typeName : declared.get(typeName);
  if (!type)
    throw refuse(
      `there is no type "${typeName}"; ${didYouMean(typeName, [...FIELD_TYPES, ...declared.keys()]) ?? `the types are ${FIELD_TYPES.join(', ')}.`}`,
    );

  const attributes: Record<string, string | undefined> = {
    ref: bracketed ?? (type === typeName ? undefined : typeName),
  };
  for (const flag of flags) {
    const [, key, value] = /^([a-z][a-z-]*)=(.*)$/s.exec(flag) ?? [];
    if (key) attributes[key] = value;
    else if (SWITCHES.includes(flag)) attributes[flag] = 'true';
    else if (takesRef(type) && attributes.ref === undefined && /^([a-z]\w*\.)*\p{Lu}/u.test(flag))
      attributes.ref = flag;
    else
      throw refuse(
        `there is no flag "${flag}"; ${didYouMean(flag, SWITCHES) ?? `the flags are ${SWITCHES.join(', ')}, and attribute=value.`}`,
      );
  }
  const { options, ...rest } = attributes;
  if (options !== undefined && type === 'enum') rest.ref ??= entityName + capitalize(name);
  else if (options !== undefined) throw refuse('only an enum has options.');
  if (takesRef(type) && !rest.ref) throw refuse(`say what it refers to, as in ${name}:${type}:Name.`);
  return { name, type, attributes: rest, options: options?.split(',').map((option) => option.trim()) };
}
