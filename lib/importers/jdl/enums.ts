import { isMemberName, isTypeName, Namespace } from '../../check/naming.js';
import type { JdlEnum } from '../../languages/jdl/syntax.js';
import { freeName, humanize } from '../../support/names.js';
import type { SelectionDescription } from '../../writers/descriptions.js';
import { oneLine, printable, type Reading } from './reading.js';

/** The selections, by the names of their enums. */
export function readEnums(reading: Reading): Map<string, SelectionDescription> {
  const { file, diagnostics } = reading;
  const names = new Namespace(diagnostics);
  const entities = new Set(file.entities.map(({ name }) => name.value.toLowerCase()));
  const selections = new Map<string, SelectionDescription>();
  for (const declared of file.enums) {
    const { value, span } = declared.name;
    if (!isTypeName(declared.name, 'enum', diagnostics) || !names.claim(value, span, `an enum "${value}"`)) continue;
    const isTaken = (name: string): boolean => entities.has(name.toLowerCase());
    const name = isTaken(value) ? freeName(`${value}Option`, isTaken) : value;
    if (name !== value)
      reading.note(declared.name, `The enum ${value} is named ${name}, since an entity has its name.`);
    selections.set(value, describe(name, declared, reading));
  }
  return selections;
}

/** As in JHipster, an option is stored by its name, and its value is what people see. */
function describe(name: string, declared: JdlEnum, reading: Reading): SelectionDescription {
  const { diagnostics } = reading;
  const { values, comment } = declared;
  if (values.length === 0) diagnostics.report('invalid-value', declared.name.span, `${name} has no values`);
  const names = new Namespace(diagnostics, true);
  for (const { name } of values)
    if (isMemberName(name, 'value', diagnostics)) names.claim(name.value, name.span, `a value "${name.value}"`);
  for (const each of [declared, ...values]) reading.annotations(each);

  const areCodes = values.every(({ name }) => name.value.length <= 3);
  const comments = values.flatMap((each) => (each.comment ? `${each.name.value}: ${oneLine(each.comment) ?? ''}` : []));
  return {
    name,
    attributes: { 'from-type': 'string' },
    documentation: printable([...(comment ? [comment] : []), ...comments].join('\n')),
    options: values.map(({ name, value }) => ({
      name: name.value,
      attributes: { title: oneLine(value?.value) ?? (areCodes ? undefined : titleOf(name.value)) },
    })),
  };
}

/** `OUT_OF_STOCK` is "Out of stock", but a word without a vowel, such as `SMS`, keeps its capitals. */
function titleOf(name: string): string {
  const isWord = (part: string): boolean => /[AEIOUY]|\P{ASCII}/u.test(part);
  return humanize(
    /\p{Ll}/u.test(name) ? name : name.replace(/[^_]+/g, (part) => (isWord(part) ? part.toLowerCase() : part)),
  );
}
