import { createHash } from 'node:crypto';

export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function uncapitalize(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** `DMSFileTag`, `dms_file_tag` and `dms-file tag` are all three words. */
export function words(name: string): string[] {
  return name
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

export function snakeCase(name: string): string {
  return words(name).join('_').toLowerCase();
}

export function pascalCase(name: string): string {
  return words(name).map(capitalize).join('');
}

/** A name as a title: `firstName` is "First name", and an acronym keeps its capitals. */
export function humanize(name: string): string {
  const isAcronym = (word: string): boolean => word.length > 1 && word === word.toUpperCase();
  return (
    capitalize(
      words(name)
        .map((word) => (isAcronym(word) ? word : word.toLowerCase()))
        .join(' '),
    ) || name
  );
}

export function simpleName(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
}

export function packageOf(qualifiedName: string): string {
  return qualifiedName.slice(0, Math.max(0, qualifiedName.lastIndexOf('.')));
}

/** The first of `name`, `name2`, `name3`… that is free. */
export function freeName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let suffix = 2; isTaken(candidate); suffix++) candidate = name + suffix;
  return candidate;
}

export function sha256(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Orders text the same way on every machine, which `localeCompare` does not. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
