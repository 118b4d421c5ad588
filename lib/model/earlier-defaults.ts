/**
 * What the generator once did otherwise, where today's way would change a project's schema or break its code. Each has
 * the last format of `.yo-rc.json` that it held for, and a row in docs/regeneration.md.
 */
const LAST_FORMATS = {
  'uml-files': 2,
  'uml-tags': 2,
  'uml-dao-exceptions': 2,
  'isml-array-order': 2,
  'axelor-views': 2,
  'axelor-tables': 2,
  'axelor-code': 2,
  'axelor-history': 2,
  'axelor-encryption': 2,
  'axelor-sequences': 2,
} as const satisfies Record<string, number>;

export type EarlierDefault = keyof typeof LAST_FORMATS;

export const EARLIER_DEFAULTS = Object.keys(LAST_FORMATS) as EarlierDefault[];

/** What a project keeps when it is upgraded from this format. */
export function defaultsOfFormat(format: number): EarlierDefault[] {
  return EARLIER_DEFAULTS.filter((name) => format <= LAST_FORMATS[name]);
}
