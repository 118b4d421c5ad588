import { memberNameFault, roleNameFault, typeNameFault } from '../../check/naming.js';
import { covers, type SourceFile } from '../../diagnostics/source.js';
import type { Model } from '../../model/model.js';
import { readSources } from '../../readers/read.js';
import type { Splice } from '../../writers/drafts.js';
import type { Splicing } from '../../writers/model-edit.js';
import type { Outlined } from '../../writers/outline.js';
import { XmlEditor } from '../../writers/xml-editor.js';
import { type Rename, renamedClasses } from '../regeneration/renames.js';
import { keepCounters } from './kept-counters.js';
import type { Thing } from './model-probe.js';
import { type ModelText, referencesTo } from './references.js';

/** These go by a title, to which nothing refers. */
export function isTitled(kind: string): boolean {
  return kind === 'section' || kind === 'tab';
}

function ownerOf({ path, name }: Outlined): string {
  return path.slice(0, -name.value.trim().length);
}

export function newNameFault([first]: Thing, to: string, all: Outlined[]): string | undefined {
  const { kind, path } = first;
  if (all.some((other) => other.kind === kind && other.path === ownerOf(first) + to)) return 'is taken';
  if (isTitled(kind)) return to === '' ? 'is empty' : undefined;
  if (kind === 'role') return roleNameFault(to);
  return path.includes('.') || kind === 'action' ? memberNameFault(to) : typeNameFault(to);
}

/** Renames a thing and all that refers to it in the model's text. The result is what regeneration must know of that. */
export function spliceRename(thing: Thing, to: string, text: ModelText, model: Model, edit: Splicing): Rename[] {
  const [first] = thing;
  const { kind, element } = first;
  const rename = { kind, owner: ownerOf(first).slice(0, -1), from: first.name.value.trim(), to };
  if (isTitled(kind)) {
    for (const group of thing) if (group.element) new XmlEditor(edit, group.element).setAttribute('title', to);
    return [rename];
  }
  const names = thing.map(({ name }) => name);
  const splices = classNameSplices(renamedClasses(model, rename), readSources(text.files));
  for (const span of [...names.map((name) => name.span), ...referencesTo(kind, names, text)])
    if (!splices.some((other) => covers(other.span, span))) splices.push({ span, text: to });
  for (const splice of splices) edit.splice(splice.span, splice.text);
  keepCounters(
    names.map((name) => name.span),
    model,
    edit,
  );
  // An option whose value is its name keeps that value, so that rows stay right.
  if (kind === 'option' && element && !element.attributes.has('value'))
    new XmlEditor(edit, element).setAttribute('value', rename.from);
  return [rename];
}

/** Views name Java classes in full, and the checker takes any class there. */
function classNameSplices(classes: Map<string, string>, sources: SourceFile[]): Splice[] {
  return sources
    .filter(({ text }) => /<(\w+:)?views[\s>]/.test(text))
    .flatMap((file) =>
      [...file.text.matchAll(/(?:[a-z_]\w*\.)+[A-Z]\w*/g)].flatMap(({ 0: written, index }) => {
        const text = classes.get(written);
        return text ? [{ span: { file, start: index, end: index + written.length }, text }] : [];
      }),
    );
}
