export const SCALAR_TYPES = [
  'string',
  'text',
  'character',
  'boolean',
  'integer',
  'long',
  'decimal',
  'float',
  'double',
  'date',
  'time',
  'datetime',
  'uuid',
  'binary',
] as const;
export type ScalarType = (typeof SCALAR_TYPES)[number];

export const RELATION_TYPES = ['many-to-one', 'one-to-one', 'one-to-many', 'many-to-many'] as const;
export type RelationType = (typeof RELATION_TYPES)[number];

export const FIELD_TYPES = [...SCALAR_TYPES, 'enum', ...RELATION_TYPES, 'embedded'] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

export const CASCADES = ['all', 'persist', 'merge', 'remove', 'refresh', 'detach'] as const;
export type Cascade = (typeof CASCADES)[number];

export const CALLBACKS = {
  entity: ['PrePersist', 'PostPersist', 'PreUpdate', 'PostUpdate', 'PreRemove', 'PostRemove', 'PostLoad'],
  service: ['PostConstruct', 'PreDestroy'],
};

export const INHERITANCE_STRATEGIES = ['single-table', 'joined', 'table-per-class'] as const;
export type InheritanceStrategy = (typeof INHERITANCE_STRATEGIES)[number];

export const DEFAULT_STRING_LENGTH = 255;
export const DEFAULT_PRECISION = 19;
export const DEFAULT_SCALE = 2;
export const DEFAULT_BINARY_LIMIT = 10 * 1024 * 1024;

export function isOneOf<T extends string>(values: readonly T[], value: string): value is T {
  return (values as readonly string[]).includes(value);
}

export function isWholeNumber(type: string): boolean {
  return type === 'integer' || type === 'long';
}

export function isNumeric(type: string): boolean {
  return isWholeNumber(type) || type === 'decimal' || type === 'float' || type === 'double';
}

export function isTextual(type: string): boolean {
  return type === 'string' || type === 'text' || type === 'character';
}

export function isTemporal(type: string): boolean {
  return type === 'date' || type === 'time' || type === 'datetime';
}
