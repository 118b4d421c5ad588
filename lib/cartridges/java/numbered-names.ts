import { freeName } from '../../support/names.js';

/** Gives out the names of a package's classes, with a number after one that is taken. Some file systems ignore case. */
export function numberedNames(): (wanted: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    const name = freeName(wanted, (each) => taken.has(each.toLowerCase()));
    taken.add(name.toLowerCase());
    return name;
  };
}
