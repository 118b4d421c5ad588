import { didYouMean } from '../../diagnostics/diagnostics.js';
import { splitText } from '../../diagnostics/source.js';
import type { DataType, ValueType } from '../../model/domain.js';
import { hasCompositeKey } from '../../model/entities.js';
import { describeType, parseLiteral } from '../../model/literals.js';
import type { Path } from '../../model/queries.js';
import { isNumeric, isTextual } from '../../model/types.js';
import { packageOf, simpleName } from '../../support/names.js';
import { Fault, type Range, ReportedFault } from '../fault.js';
import { resolveFields } from '../resolve-path.js';
import { findAlias, type QueryScope, resolvePath, textAt } from './scope.js';
import type { NodeOf } from './syntax.js';
import { areComparable, describeDataType, scalar, type Typed, typeOfField } from './types.js';

export function constant(type: ValueType, written: string, at: Range): Typed {
  const value = parseLiteral(type, written);
  if (value === undefined) {
    const hint = didYouMean(written, type.selection?.options.flatMap((option) => [option.name, option.value]) ?? []);
    throw new Fault('query-type', at, `"${written}" is not a value of ${describeType(type)}`, hint);
  }
  const plain: ValueType = { type: type.type, selection: type.selection };
  return { fragments: [{ kind: 'constant', type: plain, value }], type: { kind: 'value', ...plain } };
}

/** A literal stays in the query where it has the right type as written; otherwise it is converted and bound. */
export function checkLiteral(node: NodeOf<'string' | 'number' | 'boolean'>, expected?: DataType): Typed {
  const wanted = expected?.kind === 'value' && !expected.list ? expected : undefined;
  if (node.kind === 'boolean') return { fragments: [node.value], type: scalar('boolean') };
  if (node.kind === 'string' && (!wanted || isTextual(wanted.type))) {
    return { fragments: [`'${node.value.replaceAll("'", "''")}'`], type: scalar('string') };
  }
  if (wanted && !(node.kind === 'number' && (isNumeric(wanted.type) || isTextual(wanted.type))))
    return constant(wanted, node.value, node);
  const whole = (['integer', 'long'] as const).find((type) => parseLiteral({ type }, node.value) !== undefined);
  return {
    fragments: [node.value + { integer: '', long: 'L', decimal: 'BD' }[whole ?? 'decimal']],
    type: scalar(whole ?? 'decimal'),
  };
}

/** A parameter takes its type from the first place that gives it one. */
export function checkParameter(scope: QueryScope, node: NodeOf<'parameter'>, expected?: DataType): Typed {
  if (node.name.includes('.')) return fieldOfParameter(scope, node);
  const use = scope.parameters.get(node.name) ?? { at: textAt(scope, node) };
  scope.parameters.set(node.name, use);
  if (use.type && expected && !areComparable(use.type, expected)) {
    throw new Fault(
      'query-type',
      node,
      `:${node.name} is ${describeDataType(use.type)} elsewhere, and ${describeDataType(expected)} here`,
    );
  }
  use.type ??= expected;
  return { fragments: [{ kind: 'parameter', name: node.name }], type: use.type };
}

/** `:owner.id`, where a finder takes a record. */
function fieldOfParameter(scope: QueryScope, node: NodeOf<'parameter'>): Typed {
  const [name, ...path] = splitText(textAt(scope, node), /[^:.]+/g);
  const type = scope.parameters.get(name?.value ?? '')?.type;
  if (!scope.throughCollections || type?.kind !== 'entity' || type.list)
    throw new Fault('query-type', node, 'only a record that a finder takes has fields');
  const last = resolveFields(type.entity, path, scope.diagnostics)?.at(-1);
  if (!last) throw new ReportedFault();
  return { fragments: [{ kind: 'parameter', name: node.name }], type: typeOfField(last) };
}

export function typedPath(path: Path): Typed {
  const last = path.fields.at(-1);
  return {
    fragments: [{ kind: 'path', path }],
    type: last ? typeOfField(last) : { kind: 'entity', entity: path.root.entity },
  };
}

/** A path, `$user`, or an option such as `Status.OPEN`. */
export function checkName(scope: QueryScope, node: NodeOf<'path'>, expected?: DataType): Typed {
  if (node.text === '$user') return { fragments: [{ kind: 'user' }], type: scalar('string') };
  if (!findAlias(scope, node.text.split('.')[0] ?? '')) {
    const owner = packageOf(node.text);
    const nearby = expected?.kind === 'value' ? expected.selection : undefined;
    const isNearby =
      nearby && (owner ? simpleName(owner) === nearby.name : nearby.options.some(({ name }) => name === node.text));
    const selection = isNearby
      ? nearby
      : (scope.names.findSelection(owner) ?? scope.names.findSelection(simpleName(owner)));
    if (selection) {
      const option = selection.options.find(({ name }) => name === simpleName(node.text));
      return constant({ type: 'enum', selection }, option?.value ?? simpleName(node.text), node);
    }
  }
  const path = resolvePath(scope, node);
  if (path.fields.at(-1)?.kind === 'embedded')
    throw new Fault('query-type', node, `"${node.text}" is an embedded value; name one of its fields`);
  return typedPath(path);
}

export function pathIn({ fragments }: Typed): Path | undefined {
  const [only] = fragments;
  return fragments.length === 1 && typeof only === 'object' && only.kind === 'path' ? only.path : undefined;
}

/** A relation that is compared with a literal stands for its key. */
export function asKey(value: Typed): Typed {
  const path = pathIn(value);
  if (!path || value.type?.kind !== 'entity' || value.type.list || hasCompositeKey(value.type.entity)) return value;
  return typedPath({ root: path.root, fields: [...path.fields, ...value.type.entity.key] });
}

/** `enabled = 'OK'` means `enabled = true` where the field stores true as OK. */
export function asTruthValue(other: Typed, node: NodeOf<'string' | 'number'>): Typed | undefined {
  const mapping = pathIn(other)?.fields.at(-1)?.booleanMapping;
  if (node.value !== mapping?.trueValue && node.value !== mapping?.falseValue) return undefined;
  return constant({ type: 'boolean' }, String(node.value === mapping.trueValue), node);
}
