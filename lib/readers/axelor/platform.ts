import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { guaranteed } from '../../support/collections.js';
import { listPackageFiles, readPackageFile } from '../../support/package-files.js';
import { changedElement, parseXml, type XmlElement } from '../xml/parse.js';
import { type Declared, mergeAll, mergeDeclarations } from './merge.js';

const FOLDER = 'templates/axelor';
export const PLATFORM_PATH = "(Axelor's platform)";

/** Axelor keeps the bytes of a MetaFile on a disk, so its own declaration has no such field. */
const OUR_FIELD = 'content';

/**
 * Adds the entities of Axelor's platform that the model refers to and does not declare. With `completes`, one that the
 * model only adds fields to gets the platform's fields too.
 */
export function addPlatform(declared: Map<string, Declared>, completes: boolean, diagnostics: Diagnostics): void {
  const isPlatform = (key: string): boolean => /^entity com\.axelor\.(auth|meta|team|dms|mail)\.db\./.test(key);
  if (![...declared].some(([key, each]) => [key, ...referencesOf(each)].some(isPlatform))) return;
  const roots = listPackageFiles(FOLDER).map((name) =>
    guaranteed(parseXml({ path: PLATFORM_PATH, text: readPackageFile(`${FOLDER}/${name}`) }, diagnostics), name),
  );
  const platform = mergeAll(roots, diagnostics);

  for (const [key, own] of completes ? declared : []) {
    const base = platform.get(key)?.element;
    if (!base || declaresAll(own.element, base)) continue;
    const { children } = mergeDeclarations(base, own.element, diagnostics);
    own.element = changedElement(own.element, {
      attributes: new Map([...base.attributes, ...own.element.attributes]),
      children,
    });
  }
  // A Map's iterator also visits what is added meanwhile.
  for (const each of declared.values())
    for (const key of referencesOf(each)) {
      const needed = platform.get(key);
      if (needed && !declared.has(key)) declared.set(key, needed);
    }
}

function referencesOf({ element, module }: Declared): string[] {
  return [element.attributes.get('extends'), ...element.children.map(({ attributes }) => attributes.get('ref'))]
    .flatMap((attribute) => attribute?.text.value.trim() ?? [])
    .map((name) => `entity ${name.includes('.') ? name : `${module.package.value}.${name}`}`);
}

/** Whether it is the platform's own declaration, and not a module's addition to that. */
function declaresAll(own: XmlElement, base: XmlElement): boolean {
  const names = new Set([OUR_FIELD, ...own.children.map(({ values }) => values.name)]);
  return base.children.every(({ values }) => names.has(values.name));
}
