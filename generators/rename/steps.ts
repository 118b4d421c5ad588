import { memberNameFault, roleNameFault, typeNameFault } from '../../lib/check/naming.js';
import type { Diagnostic } from '../../lib/diagnostics/diagnostics.js';
import type { Span } from '../../lib/diagnostics/source.js';
import { XmlEditor } from '../../lib/writers/xml-editor.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import type { Editing } from '../../lib/commands/editing/model-editing.js';
import { ModelProbe, type Thing } from '../../lib/commands/editing/model-probe.js';
import { renamedClasses } from '../../lib/commands/regeneration/renames.js';
import { usage } from './usage.js';

/** Each round mends every reference that the checker can see; one that it stopped before shows in the next. */
const MAX_ROUNDS = 200;

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const probe = new ModelProbe(editing);
    const thing = await probe.choose('What to rename');
    const [{ kind, path, name }] = thing;
    const nameFault = isTitled(kind)
      ? (title: string) => (title === '' ? 'is empty' : undefined)
      : kind === 'role'
        ? roleNameFault
        : path.includes('.') || kind === 'action'
          ? memberNameFault
          : typeNameFault;
    const siblings = probe
      .outline()
      .filter((other) => other.kind === kind)
      .map((other) => other.path);
    const owner = path.slice(0, path.length - name.value.length);
    const to = await editing.questions.text({
      name: 'new',
      flag: 'NEW',
      message: `New name of ${path}`,
      given: editing.args[1],
      fault: (answer) => (siblings.includes(owner + answer) ? 'is taken' : nameFault(answer)),
    });
    return { thing, kind, owner, from: name.value, to };
  },

  writing(editing, { thing, kind, owner, from, to }) {
    const { edit, renames, model, out } = editing;
    if (isTitled(kind)) {
      for (const { element } of thing) if (element) new XmlEditor(edit, element).setAttribute('title', to);
      return;
    }
    const probe = new ModelProbe(editing);
    const known = new Set(probe.diagnostics().map(({ message }) => message));
    for (const { span } of [...thing.map(({ name }) => name), ...(kind === 'role' ? probe.usesOfRole(from) : [])])
      edit.splice(span, to);
    keepStoredValue(thing, editing);
    const rename = { kind, owner: owner.slice(0, -1), from, to };
    renames.push(rename);
    followClassNames(renamedClasses(model, rename), probe, editing);
    // Default screens are named after their entity.
    const words = new Map(
      ['', ...(kind === 'entity' ? ['Grid', 'Form'] : [])].map((suffix) => [from + suffix, to + suffix]),
    );
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const mended = probe
        .diagnostics()
        .filter(({ message }) => !known.has(message))
        .flatMap((diagnostic) => referenceIn(diagnostic, words));
      if (mended.length === 0) break;
      for (const [span, word] of mended) edit.splice(span, word);
    }

    if (!model.settings.migrations && kind === 'role')
      out(`Migrations are off, so accounts keep the role ${from}: give them ${to} on the Accounts screen.`);
    if (!model.settings.migrations && ['entity', 'field'].includes(kind))
      out('Migrations are off: rename the table or column yourself, unless the model names it.');
  },
});

/** These go by a title, to which nothing refers. */
function isTitled(kind: string): boolean {
  return kind === 'section' || kind === 'tab';
}

/** An option whose value is its name keeps that value, so that rows and literals stay right. */
function keepStoredValue([{ kind, element, name }]: Thing, { edit }: Editing): void {
  if (kind !== 'option' || !element) return;
  if (!element.attributes.has('value')) new XmlEditor(edit, element).setAttribute('value', name.value);
}

/** Views name Java classes in full, and the checker takes any class there. */
function followClassNames(classes: Map<string, string>, probe: ModelProbe, { edit }: Editing): void {
  for (const file of probe.sources().filter(({ text }) => /<(\w+:)?views[\s>]/.test(text)))
    for (const { 0: written, index } of file.text.matchAll(/(?:[a-z_]\w*\.)+[A-Z]\w*/g)) {
      const renamed = classes.get(written);
      if (renamed) edit.splice({ file, start: index, end: index + written.length }, renamed);
    }
}

/** The old name in the text that a diagnostic points at. In a row's flat keys, `_` parts names too. */
function referenceIn({ span: { file, start, end } }: Diagnostic, words: Map<string, string>): [Span, string][] {
  const text = file.text.slice(start, end);
  const found = [/[\p{L}\p{N}_]+/gu, /[\p{L}\p{N}]+/gu].flatMap((word) =>
    [...text.matchAll(word)].filter((match) => words.has(match[0])).reverse(),
  );
  return found
    .slice(0, 1)
    .map(({ 0: word, index }) => [
      { file, start: start + index, end: start + index + word.length },
      words.get(word) ?? word,
    ]);
}
