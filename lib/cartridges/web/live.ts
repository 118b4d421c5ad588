import type { ValueType } from '../../model/domain.js';
import type { Live, LiveValue } from '../../model/live.js';
import type { Model } from '../../model/model.js';
import { isNumeric } from '../../model/types.js';
import { scriptString } from '../escape.js';
import { Code } from './script.js';

/** Whether any screen calculates, and so needs that part of the runtime and its library. */
export function hasLiveRows({ grids, forms }: Model): boolean {
  const items = forms.flatMap(({ collections }) => collections.map(({ rows }) => rows));
  return [...grids, ...forms, ...items].some((rows) => rows?.live);
}

export function liveDefinition({ computed, checks, conditions, related }: Live): object {
  return {
    computed: computed.map(({ key, field, value }) => ({
      key,
      value: callback(value),
      isInexact: field.type === 'float' || field.type === 'double',
    })),
    checks: checks.map(({ check: { message, messageIn }, condition }) => ({
      message,
      messageIn,
      holds: callback(condition),
    })),
    conditions: conditions.map(({ name, condition }) => ({ name, holds: callback(condition) })),
    related: [...related].map(([choices, keys]) => ({ choices, keys })),
  };
}

function callback(value: LiveValue): Code {
  return new Code(`(c) => ${write(value)}`);
}

function write(value: LiveValue): string {
  switch (value.kind) {
    case 'constant':
      return value.literal ? literal(value.literal.type, value.literal.value) : 'null';
    case 'slot':
      return `c.${isNumeric(value.field.type) ? 'number' : 'value'}(${scriptString(value.key)})`;
    case 'items':
      return `c.${value.name}(c.items(${scriptString(value.collection)}, ${callback(value.each).text}))`;
    case 'owner':
      return `c.ofOwner(${callback(value.of).text})`;
    case 'unknown':
      return `c.unknown(${value.collection ? scriptString(value.collection) : ''})`;
    case 'operation':
      return `c.${value.operator}(${value.operands.map(write).join(', ')})`;
  }
}

function literal({ type, selection }: ValueType, value: string): string {
  const stored = selection?.options.find(({ name }) => name === value)?.value ?? value;
  if (type === 'decimal') return `c.decimal(${scriptString(value)})`;
  return type === 'integer' || type === 'boolean' || selection?.storedAs === 'integer' ? stored : scriptString(stored);
}
