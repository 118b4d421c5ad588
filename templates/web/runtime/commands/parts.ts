import type { Field, ParameterDefinition, PartDefinition, Values } from '../definitions';
import { defineSelection } from '../expressions/support';

export function fieldOf({ options, ...part }: PartDefinition): Field {
  return { ...part, editable: 'always', selection: options && defineSelection(options) };
}

export function pick(values: Values, keys: string[]): Values {
  return Object.fromEntries(keys.filter((key) => key in values).map((key) => [key, values[key]]));
}

/** Of a row, only what tells which record it is and how it was read. */
export function argumentOf({ record, isList }: ParameterDefinition, given: unknown): unknown {
  const reduce = (value: unknown): unknown => {
    if (!record || typeof value !== 'object' || value === null || Array.isArray(value)) return value ?? null;
    const { keys, version, compared } = record;
    const row = value as Values;
    return { ...pick(row, version ? [...keys, version] : keys), $original: compared && pick(row, compared) };
  };
  return isList && Array.isArray(given) ? given.map(reduce) : reduce(given);
}

export function valueAt(values: unknown, path: string): unknown {
  return path.split('.').reduce((holder, name) => (holder as Values | null | undefined)?.[name], values);
}

export function putAt(values: Values, path: string, value: unknown): void {
  const [name = '', ...rest] = path.split('.');
  if (rest.length === 0) values[name] = value;
  else putAt((values[name] ??= {}) as Values, rest.join('.'), value);
}
