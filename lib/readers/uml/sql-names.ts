import { snakeCase } from '../../support/names.js';
import type { UmlContext } from './context.js';

/** What AndroMDA cuts names to, unless it is told otherwise. */
const ANDROMDA_NAME_LENGTH = 30;

/** AndroMDA 3 starts a word at every capital, so `photoURL` is `PHOTO_U_R_L`. */
export function sqlWords(name: string, context: UmlContext): string {
  const separator = context.setting('sqlNameSeparator');
  if (context.setting('sqlNames') !== 'plain') return name.replace(/(?<!^)[A-Z]/g, `${separator}$&`).toUpperCase();
  return snakeCase(name).replaceAll('_', separator).toUpperCase();
}

export function tableName(words: string, context: UmlContext): string {
  return fitted(context.setting('tableNamePrefix'), words, context.setting('tableNameSuffix'), context);
}

export function columnName(name: string, context: UmlContext, ending = ''): string {
  const suffix = context.setting('columnNameSuffix') + ending;
  return fitted(context.setting('columnNamePrefix'), sqlWords(name, context), suffix, context);
}

/** In a join table, the EJB3 cartridge also names the column that is referred to: `BOAT_ID_FK`. */
export function foreignKeyName(name: string, context: UmlContext, referredTo?: string): string {
  const key =
    referredTo && context.setting('sqlNames') === 'ejb3' ? context.setting('sqlNameSeparator') + referredTo : '';
  return columnName(name, context, key + context.setting('foreignKeySuffix'));
}

/** A name that is too long loses the end of its middle part. */
function fitted(prefix: string, words: string, suffix: string, context: UmlContext): string {
  const implied = context.setting('sqlNames') === 'plain' ? Infinity : ANDROMDA_NAME_LENGTH;
  const room = (Number(context.setting('maxSqlNameLength')) || implied) - prefix.length - suffix.length;
  return prefix + words.slice(0, Math.max(1, room)) + suffix;
}
