import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import { unique } from '../../../support/collections.js';
import { changedElement, type XmlElement } from '../../xml/parse.js';
import { childrenOf, textOf, valueOf } from './elements.js';

/** A copy of a view, as the `<extend>` elements of other modules change it. */
export function extended(view: XmlElement, extensions: XmlElement[], diagnostics: Diagnostics): XmlElement {
  if (extensions.length === 0) return view;
  const root = copyOf(view);
  for (const extension of extensions) {
    for (const extend of childrenOf(extension, 'extend')) {
      const path = valueOf(extend, 'target') ?? '/';
      let target = find(root, path);
      if (!target) diagnostics.leaveOut('extension', extend.nameSpan, `its target ${path} is not found`);
      for (const change of extend.children) target &&= apply(change, target, root);
    }
    root.children.push(...extension.children.filter(({ name }) => name !== 'extend').map(copyOf));
  }
  return root;
}

function copyOf(element: XmlElement): XmlElement {
  return changedElement(element, { attributes: new Map(element.attributes), children: element.children.map(copyOf) });
}

/** Gives what further changes apply to: after a replacement, the first of the new elements. */
function apply(change: XmlElement, target: XmlElement, root: XmlElement): XmlElement | undefined {
  const siblingsOf = (element: XmlElement): XmlElement[] =>
    descendants(root).find(({ children }) => children.includes(element))?.children ?? [];
  const remove = (element: XmlElement): unknown => siblingsOf(element).splice(siblingsOf(element).indexOf(element), 1);
  const put = (elements: XmlElement[], position = 'after'): void => {
    const isFirst = position === 'before' || position === 'inside-first';
    if (position.startsWith('inside') || target === root)
      target.children.splice(isFirst ? 0 : target.children.length, 0, ...elements);
    else siblingsOf(target).splice(siblingsOf(target).indexOf(target) + Number(!isFirst), 0, ...elements);
  };
  const added = change.children.map(copyOf);
  if (change.name === 'insert') put(added, valueOf(change, 'position'));
  else if (change.name === 'replace' && target !== root) {
    put(added);
    remove(target);
    return added[0];
  } else if (change.name === 'move') {
    const source = find(root, valueOf(change, 'source') ?? '');
    if (!source || descendants(source).includes(target)) return target;
    remove(source);
    put([source], valueOf(change, 'position'));
  } else if (change.name === 'attribute') {
    const [name = '', text] = [valueOf(change, 'name'), textOf(change, 'value')];
    if (text) target.attributes.set(name, { nameSpan: change.nameSpan, text });
    else target.attributes.delete(name);
  }
  return target;
}

function descendants(element: XmlElement): XmlElement[] {
  return [element, ...element.children.flatMap(descendants)];
}

const STEP = /(\/\/|\/|^)([\w-]+|\*|\.\.?)((?:\[(?:[^\]'"]|'[^']*'|"[^"]*")*\])*)/gy;
const PREDICATE = /\[((?:[^\]'"]|'[^']*'|"[^"]*")*)\]/g;

/** The XPath that extensions use: steps by name, with positions and attributes. A path starts at the view. */
function find(root: XmlElement, path: string): XmlElement | undefined {
  if (path === '/') return root;
  const steps = [...path.matchAll(STEP)];
  if (steps.map(([step]) => step).join('') !== path) return undefined;
  let found = [root];
  for (const [, axis, name, predicates = ''] of steps) {
    const holders = axis === '//' ? unique(found.flatMap(descendants)) : found;
    found = holders.flatMap((holder) => {
      const named =
        name === '..'
          ? descendants(root).filter(({ children }) => children.includes(holder))
          : name === '.'
            ? [holder]
            : holder.children.filter((child) => name === '*' || child.name === name);
      return [...predicates.matchAll(PREDICATE)].reduce((left, [, test = '']) => narrowed(left, test.trim()), named);
    });
  }
  return descendants(root).find((element) => found.includes(element));
}

function narrowed(elements: XmlElement[], predicate: string): XmlElement[] {
  if (predicate === 'last()') return elements.slice(-1);
  if (/^\d+$/.test(predicate)) return elements.slice(Number(predicate) - 1, Number(predicate));
  const tests = predicate.split(/\s+and\s+(?=@)/).map((test) => /^@([\w-]+)(?:\s*=\s*(['"])(.*)\2)?$/.exec(test));
  return elements.filter((element) =>
    tests.every((test) => {
      const value = test && valueOf(element, test[1] ?? '');
      return value && value === (test[3] ?? value);
    }),
  );
}
