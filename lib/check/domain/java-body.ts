import type { Text } from '../../diagnostics/source.js';
import { type JavaToken, tokenizeJava, unbalanced } from '../../languages/java-tokens.js';
import type { Entity, Field, JavaBody } from '../../model/domain.js';
import { family, lineage, qualifiedName } from '../../model/entities.js';
import { getterName, isJavaKeyword, setterName } from '../../support/java-names.js';
import { simpleName } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import { withLocalTimes } from './local-times.js';

const JDK_CLASSES = new Map(
  `java.lang.String java.lang.StringBuilder java.lang.Integer java.lang.Long java.lang.Double java.lang.Boolean java.lang.Math
  java.math.BigDecimal java.math.RoundingMode java.time.LocalDate java.time.LocalTime java.time.temporal.ChronoUnit
  java.time.format.DateTimeFormatter java.util.List java.util.ArrayList java.util.Set java.util.Objects java.util.Optional`
    .split(/\s+/)
    .map((name) => [simpleName(name), name]),
);

const JDK_MEMBERS = new Set(
  `abs add append between charAt compareTo concat contains divide doubleValue endsWith equals equalsIgnoreCase floor format
  get getDayOfMonth getHour getMinute getMonthValue getYear indexOf intValue isAfter isBefore isBlank isEmpty isNull join
  length longValue max min minusDays multiply negate nonNull now ofNullable ofPattern orElse plusDays plusMonths replace
  replaceAll round setScale signum size split startsWith substring subtract toLowerCase toPlainString toString toUpperCase
  trim valueOf DAYS FALSE HALF_EVEN HALF_UP HOURS MINUTES ONE SECONDS TEN TRUE ZERO`.split(/\s+/),
);

const WITH_TIME_CLASSES = new Map([
  ...JDK_CLASSES,
  ...['LocalDateTime', 'Duration', 'Period'].map((name) => [name, `java.time.${name}`] as const),
]);

const TIME_MEMBERS = new Set(
  `atStartOfDay getDayOfWeek getDayOfYear getDays getMonth getMonths getSecond getSeconds getYears isEqual minus minusHours
  minusMinutes minusMonths minusWeeks minusYears of plus plusHours plusMinutes plusSeconds plusWeeks plusYears toDays toHours
  toLocalDate toLocalTime toMinutes ISO_DATE ISO_LOCAL_DATE MONTHS WEEKS YEARS`.split(/\s+/),
);

/** One attempt to understand a body. */
interface Reading {
  entity: Entity;
  tokens: JavaToken[];
  locals: Set<string>;
  imports: Set<string>;
  /** False in a project that keeps leaving out what it always has. */
  adapts: boolean;
  /** Present when datetimes are taken for local ones: where the body reads them. */
  datetimes?: number[];
  foreign?: JavaToken;
}

/** What an instant here has in common with the datetime that the code was written for. */
const INSTANT_MEMBERS = ['compareTo', 'equals', 'isAfter', 'isBefore', 'toString'];

/**
 * Decides whether the Java that computes a field can be carried over. The code compiled in the runtime that it was
 * written for, so it compiles here if it names only the model and a known part of the JDK.
 */
export class JavaBodyChecker {
  private accessors?: Map<string, Field[]>;

  constructor(private readonly context: LinkContext) {}

  check(entity: Entity, field: Field, written: Text): JavaBody | undefined {
    const adapts = !this.context.settings.earlierDefaults.includes('axelor-code');
    // Axelor keeps an entity's constants in its repository.
    const code = adapts
      ? written.value.replace(/\b(?:\w+\.)*([A-Z]\w*)Repository(?=\s*\.[A-Z])/g, '$1')
      : written.value;
    const tokens = tokenizeJava(code);
    const read = (isLocal: boolean): Reading => {
      const reading: Reading = { entity, tokens, locals: declaredNames(tokens), imports: new Set(), adapts };
      if (isLocal) reading.datetimes = [];
      reading.foreign =
        unbalanced(tokens) ?? tokens.find(({ kind }, index) => kind === 'name' && !this.isKnown(reading, index));
      return reading;
    };
    const plain = read(false);
    const { foreign, imports, datetimes } = plain.foreign && adapts ? read(true) : plain;
    if (!foreign && !datetimes) return { code: dedent(code), imports: [...imports] };
    if (!foreign && datetimes)
      return {
        code: dedent(withLocalTimes(code, tokens, datetimes, field.type === 'datetime')),
        imports: [...imports],
      };
    const message = `${entity.name}.${field.name} is stored but not computed: its Java uses "${foreign?.text ?? ''}", which cannot be carried over`;
    this.context.diagnostics.report(
      'not-applied',
      field.span,
      message,
      `set it in the save method of ${entity.uniqueName}Service`,
    );
    return undefined;
  }

  private isKnown(reading: Reading, index: number): boolean {
    const { entity, tokens, locals, imports, datetimes, adapts } = reading;
    const textAt = (offset: number): string => tokens[index + offset]?.text ?? '';
    const name = textAt(0);
    const isMember = textAt(-1) === '.' && textAt(-2) !== 'this';
    const classes = datetimes ? WITH_TIME_CLASSES : JDK_CLASSES;
    if (isJavaKeyword(name)) return name !== 'super';
    if (isPartOfJdkName(tokens, index, classes)) return true;

    const fields = isMember ? (this.allAccessors().get(name) ?? []) : ownFields(entity, name);
    if (fields.some(({ audit }) => audit?.endsWith('By'))) return false;
    if (fields.some(({ type }) => type === 'datetime')) return isDatetimeUsable(reading, index);
    if (fields.length > 0) return true;
    const holders = isMember ? this.context.entities.matches(textAt(-2), entity.package) : [entity];
    if (adapts && holders.flatMap(lineage).some(({ constants }) => constants.some((each) => each.name === name)))
      return true;
    if (isMember)
      return (
        JDK_MEMBERS.has(name) ||
        (datetimes !== undefined && TIME_MEMBERS.has(name)) ||
        this.context.selections.all.some(({ options }) => options.some((option) => option.name === name))
      );
    if (locals.has(name)) return true;
    const [declared] = [
      ...this.context.entities.matches(name, entity.package),
      ...this.context.selections.matches(name, entity.package),
    ];
    const className = declared ? qualifiedName(declared) : classes.get(name);
    if (className) imports.add(className);
    return className !== undefined;
  }

  private allAccessors(): Map<string, Field[]> {
    if (this.accessors) return this.accessors;
    this.accessors = new Map();
    for (const field of this.context.entities.all.flatMap(({ ownFields }) => ownFields)) {
      const getter = getterName(field.name);
      this.accessors.set(getter, [...(this.accessors.get(getter) ?? []), field]);
    }
    return this.accessors;
  }
}

/** The fields that a name reads or sets. Through `AuditableModel`, a mapped superclass has the getters of the audit fields. */
function ownFields(entity: Entity, name: string): Field[] {
  const below = entity.mappedSuperclass && lineage(entity).at(-1)?.auditable ? family(entity) : [];
  return [
    ...entity.fields.filter((field) => [field.name, getterName(field.name), setterName(field.name)].includes(name)),
    ...below.flatMap(({ fields }) => fields).filter((field) => field.implicit && getterName(field.name) === name),
  ];
}

function isDatetimeUsable({ tokens, locals, datetimes }: Reading, index: number): boolean {
  const textAt = (offset: number): string => tokens[index + offset]?.text ?? '';
  if (datetimes) {
    if (!locals.has(textAt(0)) || textAt(-1) === '.') datetimes.push(index);
    const isSet = textAt(1) === '(' ? textAt(2) !== ')' : textAt(1) === '=' && textAt(2) !== '=';
    return !isSet && !datetimes.some((read) => tokens[read - 1]?.text === '::');
  }
  const next = textAt(1) === '(' ? 3 : 1;
  const isDissected = textAt(next) === '.' && !INSTANT_MEMBERS.includes(textAt(next + 1));
  return !isDissected && !tokens.some(({ text }) => text === 'DateTimeFormatter');
}

/** Whether the token lies in the full name of a known class, such as `java.time.LocalTime`. */
function isPartOfJdkName(tokens: JavaToken[], index: number, classes: Map<string, string>): boolean {
  let start = index;
  while (tokens[start - 1]?.text === '.' && tokens[start - 2]?.kind === 'name') start -= 2;
  const written = (end: number): string =>
    tokens
      .slice(start, end)
      .map(({ text }) => text)
      .join('');
  const className = [...classes.values()].find((name) => written(start + name.split('.').length * 2 - 1) === name);
  return className !== undefined && written(index + 1).length <= className.length;
}

/** Local variables: a name after a type, after a comma in a declaration, or before an arrow. */
function declaredNames(tokens: JavaToken[]): Set<string> {
  const declared = tokens.filter((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]?.text ?? ''];
    if (token.kind !== 'name' || !before) return false;
    const followsType =
      (before.kind === 'name' && !/^(return|else|new|case|throw|instanceof)$/.test(before.text)) || before.text === ']';
    const isAssigned = after === '=' && tokens[index + 2]?.text !== '=';
    return (
      after === '->' ||
      (followsType && ['=', ':', ';', ','].includes(after)) ||
      ([',', '>'].includes(before.text) && isAssigned)
    );
  });
  return new Set(declared.map(({ text }) => text));
}

function dedent(code: string): string {
  const lines = code
    .replaceAll('\t', '    ')
    .split('\n')
    .filter((line) => line.trim());
  const indent = Math.min(...lines.map((line) => line.length - line.trimStart().length));
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}
