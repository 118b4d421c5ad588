import { columnTypeOf, stringLength } from '../../model/column-types.js';
import type { KeyGenerator, SqlName, ValueField } from '../../model/domain.js';
import { isChecked } from '../../model/entities.js';
import { hasNativeType, isSpeltAsText } from '../../model/native-types.js';
import { COUNTER_NAME_COLUMN, COUNTER_VALUE_COLUMN } from '../../model/schema.js';
import { unquoted } from '../../model/sql-names.js';
import type { FieldTraits } from '../../model/traits.js';
import { DEFAULT_BINARY_LIMIT, DEFAULT_STRING_LENGTH, isNumeric } from '../../model/types.js';
import { isDefined } from '../../support/collections.js';
import { capitalize } from '../../support/names.js';
import { numberingAnnotation } from '../calculations/entity-parts.js';
import { javaString } from '../escape.js';
import type { JavaFile } from '../java/java-file.js';
import { valueClass } from '../java/java-types.js';

/** Classes of the runtime, each of which says why Hibernate's default does not serve. */
const OWN_JDBC_TYPES: Partial<Record<ValueField['type'], string>> = {
  date: 'StoredDate',
  datetime: 'StoredInstant',
  binary: 'StoredBytes',
};

export function converterName(field: { name: string }): string {
  return `${capitalize(field.name)}Mapping`;
}

export function valueAnnotations(file: JavaFile, field: ValueField): string[] {
  if (field.transient) return [];
  const isLazy =
    (field.fetch ?? (field.type === 'binary' ? 'lazy' : 'eager')) === 'lazy' && !field.id && !field.version;
  const formula =
    field.formula !== undefined && /^\s*select\b/i.test(field.formula) ? `(${field.formula})` : field.formula;
  return [
    field.version === true && file.annotation('Version'),
    ...(field.generator ? generatorAnnotations(file, field.generator) : []),
    isLazy && file.annotation('Basic', { fetch: `${file.use('FetchType')}.LAZY` }),
    formula === undefined
      ? columnAnnotation(file, field, field.column)
      : file.annotation('Formula', { value: javaString(formula) }),
    field.lob === true && file.annotation('jakarta.persistence.Lob'),
    numberingAnnotation(file, field),
    storageAnnotation(file, field),
    nativeTypeAnnotation(file, field),
    ...conversionAnnotations(file, field),
  ].filter(isDefined);
}

export function columnAnnotation(file: JavaFile, field: ValueField, name: SqlName): string {
  const { length, precision, scale } = columnTypeOf(field);
  return file.annotation('Column', {
    name: javaString(name),
    unique: field.unique === true && 'true',
    length: length !== DEFAULT_STRING_LENGTH && length,
    precision,
    scale,
    insertable: field.noInsert === true && 'false',
    updatable:
      (field.noUpdate === true ||
        (field.numbering !== undefined && !field.numbering.optional) ||
        field.audit?.startsWith('created') === true) &&
      'false',
    columnDefinition: field.columnDefinition && javaString(field.columnDefinition),
  });
}

/** Bean Validation's constraints. What only the database computes is not checked. */
export function valueConstraints(file: JavaFile, field: ValueField): string[] {
  if (field.formula !== undefined || field.body || field.version || field.audit) return [];
  const { type, min, max } = field;
  // The columns of a database that the model only maps may be larger than the defaults that it would be created with.
  const knowsColumn =
    file.project.model.settings.migrations &&
    field.columnDefinition === undefined &&
    !hasNativeType(field) &&
    !field.transient;
  const capacity =
    type === 'binary'
      ? DEFAULT_BINARY_LIMIT
      : type === 'string' && (knowsColumn || field.length)
        ? stringLength(field)
        : undefined;
  const { precision = 0, scale = 0 } = columnTypeOf(field);
  const bound = (name: string, value?: string): string | undefined =>
    value && file.annotation(name, { value: javaString(value) });
  const longest =
    max === undefined ? capacity : Math.min(Number(max), type === 'string' ? (capacity ?? Infinity) : Infinity);
  return [
    isChecked(field) && !field.id && file.annotation('NotNull'),
    ...ruleAnnotations(file, field),
    field.pattern !== undefined &&
      file.annotation('jakarta.validation.constraints.Pattern', { regexp: javaString(field.pattern) }),
    ...(isNumeric(type)
      ? [bound('DecimalMin', min), bound('DecimalMax', max)]
      : [(min ?? longest) !== undefined && file.annotation('Size', { min: min && Number(min), max: longest })]),
    type === 'decimal' &&
      (knowsColumn || field.precision !== undefined) &&
      file.annotation('Digits', { integer: Math.max(1, precision - scale), fraction: scale }),
  ].filter(isDefined);
}

export function ruleAnnotations(file: JavaFile, { rules = [] }: FieldTraits): string[] {
  return rules.map((rule) => file.annotation(`jakarta.validation.constraints.${rule}`));
}

function storageAnnotation(file: JavaFile, { type, lob }: ValueField): string | undefined {
  // By itself, @Lob would ask PostgreSQL for a column of the type oid.
  if (type === 'text' && lob) return jdbcTypeAnnotation(file, 'VARCHAR');
  if (type === 'time') return jdbcTypeAnnotation(file, 'LOCAL_TIME');
  const own = OWN_JDBC_TYPES[type];
  return own && file.annotation('JdbcType', { value: `${file.use(own)}.class` });
}

function nativeTypeAnnotation(file: JavaFile, field: ValueField): string | undefined {
  if (isSpeltAsText(columnTypeOf(field)) && !(field.id && field.selection))
    return file.annotation('JdbcType', { value: `${file.use('com.iorga.ivif.ja.values.SpeltAsText')}.class` });
  const isBytes =
    field.type === 'uuid' && /binary/i.test(field.mariadbType ?? '') && file.project.database === 'mariadb';
  return isBytes ? jdbcTypeAnnotation(file, 'BINARY') : undefined;
}

function jdbcTypeAnnotation(file: JavaFile, name: string): string {
  return file.annotation('JdbcTypeCode', { value: `${file.use('SqlTypes')}.${name}` });
}

function conversionAnnotations(file: JavaFile, field: ValueField): string[] {
  if (field.anyValue)
    return [file.annotation('Convert', { converter: `${file.use('com.iorga.ivif.ja.values.AnyAsJson')}.class` })];
  if (field.booleanMapping ?? field.listOf)
    return [file.annotation('Convert', { converter: `${converterName(field)}.class` })];
  if (!field.selection) return [];
  if (!field.id) return [file.annotation('Convert', { converter: `${valueClass(file, field)}.Mapping.class` })];
  // JPA allows no converter on a key.
  if (file.project.isOnApplicationServer)
    return [file.annotation('org.hibernate.annotations.Type', { value: `${file.use('OptionKey')}.class` })];
  const [enumType, jdbcType] = field.selection.storedAs === 'string' ? ['STRING', 'VARCHAR'] : ['ORDINAL', 'INTEGER'];
  return [
    file.annotation('Enumerated', { value: `${file.use('EnumType')}.${enumType}` }),
    jdbcTypeAnnotation(file, jdbcType),
  ];
}

function generatorAnnotations(file: JavaFile, generator: KeyGenerator): string[] {
  if (generator.strategy === 'row') return [];
  const strategy = `${file.use('GenerationType')}.${generator.strategy.toUpperCase()}`;
  if (generator.strategy === 'uuid' || generator.strategy === 'identity')
    return [file.annotation('GeneratedValue', { strategy })];
  const { initialValue, allocationSize } = generator;
  const name = javaString(
    generator.strategy === 'table' ? `${unquoted(generator.name)}_${generator.counter}` : unquoted(generator.name),
  );
  const source =
    generator.strategy === 'sequence'
      ? file.annotation('SequenceGenerator', { name, sequenceName: javaString(generator.name), allocationSize })
      : file.annotation('TableGenerator', {
          name,
          table: javaString(generator.name),
          pkColumnName: javaString(COUNTER_NAME_COLUMN),
          valueColumnName: javaString(COUNTER_VALUE_COLUMN),
          pkColumnValue: javaString(generator.counter),
          initialValue: initialValue - 1,
          allocationSize,
        });
  return [file.annotation('GeneratedValue', { strategy, generator: name }), source];
}
