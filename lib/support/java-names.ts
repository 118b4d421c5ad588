import { capitalize } from './names.js';

const KEYWORDS = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);

export function isIdentifier(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name);
}

export function isJavaKeyword(name: string): boolean {
  return KEYWORDS.has(name);
}

export function isQualifiedName(name: string): boolean {
  return name.split('.').every((part) => isIdentifier(part) && !isJavaKeyword(part));
}

/** The name of a Java member. JPQL reads `null`, `true` and `false` in any case, and `getClass` is taken. */
export function javaMember(name: string): string {
  return isJavaKeyword(name) || /^(null|true|false|class)$/i.test(name) ? `${name}_` : name;
}

export function getterName(name: string): string {
  return `get${capitalize(javaMember(name))}`;
}

export function setterName(name: string): string {
  return `set${capitalize(javaMember(name))}`;
}
