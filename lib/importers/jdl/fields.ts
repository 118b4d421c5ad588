import { Namespace } from '../../check/naming.js';
import type { Text } from '../../diagnostics/source.js';
import type { JdlField, Setting } from '../../languages/jdl/syntax.js';
import { patternFault } from '../../languages/pattern.js';
import { parseLiteral } from '../../model/literals.js';
import { DEFAULT_STRING_LENGTH, type FieldType, isNumeric, type ScalarType } from '../../model/types.js';
import type { Attributes, FieldDescription, SelectionDescription } from '../../writers/descriptions.js';
import { memberName, oneLine, type Reading } from './reading.js';

const TYPES = new Map<string, ScalarType>(
  Object.entries({
    String: 'string',
    Integer: 'integer',
    Long: 'long',
    BigDecimal: 'decimal',
    Float: 'float',
    Double: 'double',
    Boolean: 'boolean',
    LocalDate: 'date',
    LocalTime: 'time',
    Instant: 'datetime',
    ZonedDateTime: 'datetime',
    Date: 'datetime',
    Duration: 'long',
    UUID: 'uuid',
    Blob: 'binary',
    AnyBlob: 'binary',
    ImageBlob: 'binary',
    ByteBuffer: 'binary',
    TextBlob: 'text',
  } as const),
);

const isText = (type: string): boolean => type === 'string' || type === 'text';
const isBlob = (type: string): boolean => type === 'binary' || type === 'text';

/** The attribute that each validation sets, and the types that take it. */
const VALIDATIONS = new Map<string, { attribute: string; fits: (type: string) => boolean }>(
  Object.entries({
    required: { attribute: 'required', fits: () => true },
    unique: { attribute: 'unique', fits: () => true },
    min: { attribute: 'min', fits: isNumeric },
    max: { attribute: 'max', fits: isNumeric },
    minlength: { attribute: 'min', fits: isText },
    maxlength: { attribute: 'max', fits: isText },
    minbytes: { attribute: 'min', fits: isBlob },
    maxbytes: { attribute: 'max', fits: isBlob },
    pattern: { attribute: 'pattern', fits: isText },
  }),
);

/** As many digits as JHipster gives a BigDecimal. */
const DECIMAL_PRECISION = '21';
/** MariaDB has no room for a longer string in a row. */
const LONGEST_STRING = 16_000;
const LARGEST_SIZE = 999_999_999;
/** PostgreSQL has these columns in every table. */
const SYSTEM_COLUMNS = /^([xc]m(in|ax)|ctid|tableoid)$/i;

/** Describes the fields of entities, with their types and validations. */
export class FieldReader {
  private readonly constants = new Map<string, string>();

  constructor(
    private readonly reading: Reading,
    /** By their names in the file. */
    private readonly selections: Map<string, SelectionDescription>,
  ) {
    const names = new Namespace(reading.diagnostics, true);
    for (const { name, value } of reading.file.constants)
      if (value && names.claim(name.value, name.span, `a constant "${name.value}"`))
        this.constants.set(name.value, value.value);
  }

  /** Undefined if its type is unknown. */
  read(field: JdlField, entity: string): FieldDescription | undefined {
    const typed = this.typeOf(field.type);
    if (!typed) return undefined;
    const { ref } = typed;
    const name = memberName(field.name.value);
    const subject = `${entity}.${name}`;
    const annotations = this.reading.annotations(field, 'id', 'defaultValue');
    const { max, ...rules } = this.validationsOf(field, typed.type, subject);
    const room = max ?? (Number(rules.min) > DEFAULT_STRING_LENGTH ? Infinity : undefined);
    const type = typed.type === 'string' && Number(room) > LONGEST_STRING ? 'text' : typed.type;
    const isDuration = type === 'long' && field.type.value === 'Duration';
    if (isDuration) this.reading.note(field.type, `${subject} is a whole number of seconds, for want of a Duration.`);
    const attributes = {
      ref,
      id: annotations.has('id') ? 'true' : undefined,
      column: SYSTEM_COLUMNS.test(name) ? `${name}_value` : undefined,
      ...rules,
      [type === 'string' ? 'length' : 'max']: max,
      precision: type === 'decimal' ? DECIMAL_PRECISION : undefined,
      default: this.defaultOf(annotations.get('defaultValue'), field, subject),
      help: oneLine([field.comment, isDuration ? 'In seconds.' : ''].join(' ')),
    };
    return { name, type, attributes };
  }

  private typeOf(written: Text): { type: FieldType; ref?: string } | undefined {
    const [declared, scalar] = [this.selections.get(written.value), TYPES.get(written.value)];
    if (declared) return { type: 'enum', ref: declared.name };
    if (scalar) return { type: scalar };
    const { model, file, diagnostics } = this.reading;
    if (model?.selections.some(({ name }) => name === written.value)) return { type: 'enum', ref: written.value };
    const isEntity = file.entities.some(({ name }) => name.value === written.value);
    const candidates = isEntity ? [] : [...TYPES.keys(), ...this.selections.keys()];
    const hint = isEntity ? 'refer to an entity with a relationship' : undefined;
    diagnostics.unknown('there is no type or enum', written, candidates, hint);
    return undefined;
  }

  private validationsOf(field: JdlField, type: FieldType, subject: string): Attributes {
    const { diagnostics } = this.reading;
    const attributes: Attributes = {};
    for (const validation of field.validations) {
      const { name } = validation;
      const known = VALIDATIONS.get(name.value);
      if (!known) diagnostics.unknown('there is no validation', name, VALIDATIONS.keys());
      else if (known.fits(type)) attributes[known.attribute] = this.valueOf(validation, type, subject);
      else {
        const fitting = [...VALIDATIONS].flatMap(([word, { fits }]) => (fits(type) ? word : []));
        const message = `the type ${field.type.value} takes no ${name.value}`;
        diagnostics.report('invalid-field', name.span, message, `it takes ${fitting.join(', ')}`);
      }
    }
    if (Number(attributes.min) > Number(attributes.max))
      diagnostics.report('invalid-field', field.name.span, `"${field.name.value}" has a minimum above its maximum`);
    return attributes;
  }

  private valueOf({ name, value }: Setting, type: FieldType, subject: string): string | undefined {
    const { reading } = this;
    const isSwitch = ['required', 'unique'].includes(name.value);
    if (isSwitch !== (value === undefined)) {
      const message = `${name.value} ${isSwitch ? 'takes no value' : 'needs a value in parentheses'}`;
      reading.diagnostics.report('invalid-value', (value ?? name).span, message);
    } else if (name.value === 'unique' && type === 'binary')
      reading.note(name, `${subject} is a file, which cannot be unique.`);
    else if (!value) return 'true';
    else if (name.value !== 'pattern') return this.boundOf(name, value, type);
    else {
      const fault = patternFault(value.value);
      // An attribute would lose a space at either end.
      if (!fault)
        return value.value.replace(/\\[^]|[^]/g, (part, index: number) =>
          part.endsWith(' ') && (index === 0 || index + part.length === value.value.length) ? '\\x20' : part,
        );
      reading.note(value, `The pattern of ${subject} is left out, since it ${fault}.`);
    }
    return undefined;
  }

  private boundOf(name: Text, written: Text, type: FieldType): string | undefined {
    const { diagnostics } = this.reading;
    const bound = /^-?\d+(\.\d+)?$/.test(written.value) ? written.value : this.constants.get(written.value);
    const least = name.value.startsWith('max') ? 1 : 0;
    if (bound === undefined) diagnostics.unknown('there is no constant', written, this.constants.keys());
    else if (isNumeric(type)) return bound;
    else if (/^\d+$/.test(bound) && Number(bound) >= least) return String(Math.min(Number(bound), LARGEST_SIZE));
    else diagnostics.report('invalid-value', written.span, `${name.value} takes a whole number of ${least} or more`);
    return undefined;
  }

  private defaultOf(annotation: Setting | undefined, field: JdlField, subject: string): string | undefined {
    const written = annotation?.value;
    if (!written) return undefined;
    const [options, type] = [this.selections.get(field.type.value)?.options, TYPES.get(field.type.value)];
    const isValid = options
      ? options.some(({ name }) => name === written.value)
      : type !== undefined && type !== 'binary' && parseLiteral({ type }, written.value) !== undefined;
    if (isValid) return oneLine(written.value);
    this.reading.note(written, `The default of ${subject} is left out, since it is no ${field.type.value}.`);
    return undefined;
  }
}
