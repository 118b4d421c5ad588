/** Those that give true, false, or no answer where a date that they compare is empty. */
export const PREDICATES = [
  'equal',
  'isEmpty',
  'less',
  'atMost',
  'and',
  'or',
  'not',
  'includes',
  'startsWith',
  'endsWith',
] as const;

/** What a calculation can do. Each is a method of `Calc` in Java and of `Calculator` in the browser, and has its JPQL. */
export type Operator =
  | (typeof PREDICATES)[number]
  | 'plus'
  | 'minus'
  | 'times'
  | 'divide'
  | 'remainder'
  | 'abs'
  | 'round'
  | 'within'
  | 'choose'
  | 'coalesce'
  | 'concat'
  | 'digits'
  | 'length'
  | 'toLowerCase'
  | 'toUpperCase'
  | 'trim';

export type Aggregate = 'sum' | 'min' | 'max';
