import { whyReadOnly } from '../../model/entities.js';
import { lastField, writtenFields } from '../../model/paths.js';
import type { JavaPart, Query, QueryParameter } from '../../model/queries.js';
import { javaString } from '../escape.js';
import type { JavaFile } from '../java/java-file.js';
import { javaLiteral } from '../java/java-types.js';
import type { BoundValue, JpqlWriter } from './jpql.js';
import { chain, identityOf, propertyPath, runtimeDataType, runtimeValueType } from './runtime-types.js';

export function boundValue(file: JavaFile, value: BoundValue): string {
  if (value.kind === 'user') return `${file.use('Access')}.user()`;
  return value.kind === 'now' ? `${file.use('Instant')}.now()` : javaLiteral(file, value.type, value.value);
}

/** The runtime's `Restriction` for a query, or undefined if it says nothing. Call it after all other uses of the writer. */
export function restrictionOf(
  file: JavaFile,
  query: Query,
  roles: string[],
  jpql: JpqlWriter,
  indent: number,
): string | undefined {
  const where = query.where && jpql.write(query.where);
  const order = jpql.orderBy(query);
  const presets = query.presets.flatMap(({ path, value }) => {
    const [field] = writtenFields(path) ?? [];
    if (!field || whyReadOnly({ ...field, readonly: false }) || lastField(path).kind === 'toMany') return [];
    const name = value.kind === 'parameter' ? jpql.parameterName(value.name) : jpql.bind(value);
    return [
      `preset(${[javaString(propertyPath([field])), javaString(name), ...(field.kind === 'toOne' ? [identityOf(file, field.target)] : [])].join(', ')})`,
    ];
  });
  const comparisons = query.parameters.flatMap((parameter) => comparisonCall(query, parameter, jpql));
  const calls = [
    roles.length > 0 && `roles(${roles.map(javaString).join(', ')})`,
    jpql.joins && `joins(${javaString(jpql.joins)})`,
    where && `where(${javaString(where)})`,
    order && `orderBy(${javaString(order)})`,
    ...query.parameters.map((parameter) => parameterCall(file, parameter, jpql)),
    ...jpql.values.map(
      ({ name, value }) =>
        `value(${javaString(name)}, ${runtimeValueType(file, value.kind === 'constant' ? value.type : { type: value.kind === 'now' ? 'datetime' : 'string' })}, () -> ${boundValue(file, value)})`,
    ),
    ...comparisons,
    ...presets,
  ];
  return calls.some(Boolean) ? chain(`new ${file.use('Restriction')}()`, calls, indent) : undefined;
}

/** A value that the user gives must not find out what they cannot read. */
function comparisonCall(
  { conjuncts = [], joins }: Query,
  { name, source }: QueryParameter,
  jpql: JpqlWriter,
): string[] {
  if (source.kind !== 'caller') return [];
  const conditions = [...conjuncts, ...joins.map(({ join }) => join?.on ?? [])].filter((fragments) =>
    fragments.some((each) => typeof each === 'object' && each.kind === 'parameter' && each.name === name),
  );
  const test = jpql.readTest(conditions.flat());
  return test ? [`comparing(${javaString(jpql.parameterName(name))}, ${javaString(test)})`] : [];
}

function parameterCall(file: JavaFile, { name, type, source }: QueryParameter, jpql: JpqlWriter): string {
  const [bound, runtimeType] = [javaString(jpql.parameterName(name)), runtimeDataType(file, type)];
  if (source.kind === 'caller') return `given(${bound}, ${javaString(name)}, ${runtimeType})`;
  if (source.kind === 'java')
    return `value(${bound}, ${runtimeType}, () -> ${source.code
      .map((part) => javaPart(file, part))
      .join('')
      .trim()})`;
  const key = type.kind === 'entity' ? type.entity.key[0] : undefined;
  const literals = source.values.map((value) =>
    javaLiteral(file, type.kind === 'value' ? type : key?.kind === 'value' ? key : { type: 'string' }, value),
  );
  return `value(${bound}, ${runtimeType}, () -> ${type.list ? `${file.use('List')}.of(${literals.join(', ')})` : literals.join('')})`;
}

function javaPart(file: JavaFile, part: JavaPart): string {
  if (typeof part === 'string') return part;
  return part.kind === 'class' ? file.use(part.name) : `${file.use('Beans')}.get(${file.use(part.className)}.class)`;
}
