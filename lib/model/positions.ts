import { freeName } from '../support/names.js';

/** The field in which an item keeps its place in the collection at the other end of a relation. */
export function positionFieldName(relation: string, isTaken: (name: string) => boolean): string {
  return freeName(`${relation}Position`, isTaken);
}
