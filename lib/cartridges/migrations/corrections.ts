import type { Schema } from '../../model/schema.js';
import type { Dialect } from './dialect.js';

/**
 * Brings a database that the migrations of the first format built, with this schema, to what the dialect creates now.
 * The statements can run twice, and again after one of them has failed.
 */
export function correctionSql(schema: Schema, dialect: Dialect): string[] {
  return dialect.corrections(schema);
}
