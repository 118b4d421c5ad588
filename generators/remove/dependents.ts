import { splitList } from '../../lib/commands/questions.js';
import { describeSpan, positionOf, type Span } from '../../lib/diagnostics/source.js';
import type { XmlElement } from '../../lib/readers/xml/parse.js';
import { ExitCode, UserError } from '../../lib/support/errors.js';
import { isUntouchedScreen, withoutKeptMark } from '../../lib/writers/kept-screens.js';
import { isGroup } from '../../lib/writers/form-groups.js';
import { type Outlined, SUBJECTS } from '../../lib/writers/outline.js';
import { elementsAround } from '../../lib/writers/xml-editor.js';
import type { Editing } from '../../lib/commands/editing/model-editing.js';
import { ModelProbe, type Thing } from '../../lib/commands/editing/model-probe.js';
import { isIsml } from '../../lib/readers/model-files.js';

/** Erases a thing and all that depends on it, and returns a line for each dependent that the user wrote. */
export function eraseWithDependents(thing: Thing, editing: Editing): string[] {
  const probe = new ModelProbe(editing);
  const [{ kind, path }] = thing;
  // Taking a role out of a rule could open what it guards to everyone.
  refuseUses(path, kind === 'role' ? probe.usesOfRole(path).map(({ span }) => span) : []);
  const keptScreens = new Set(
    probe
      .sources()
      .filter(isUntouchedScreen)
      .map((file) => file.path),
  );

  const emptyBefore = emptyGroups(probe).map((group) => group.path);
  const warnedBefore = new Set(probe.diagnostics().map(({ message }) => message));
  const dependents: string[] = [];
  const touched = new Set<string>();
  for (let extents = thing.map(({ extent }) => extent); extents.length > 0;) {
    for (const extent of extents.toSorted((a, b) => a.start - b.start)) {
      editing.edit.erase(extent);
      touched.add(extent.file.path);
    }
    const faults = probe
      .diagnostics()
      .filter(
        ({ severity, code, message }) =>
          severity === 'error' || (code === 'dangling-reference' && !warnedBefore.has(message)),
      );
    const found = faults.map(({ span, code }) => ({
      span,
      extent: code === 'unknown-reference' || code === 'dangling-reference' ? dependentAt(span, probe) : undefined,
    }));
    extents = found.flatMap(({ extent }) => extent ?? []);
    if (extents.length === 0)
      refuseUses(
        path,
        found.map(({ span }) => span),
      );
    dependents.push(...extents.filter(({ file }) => !keptScreens.has(file.path)).map(describe));
  }
  eraseEmptiedGroups(emptyBefore, probe, editing);
  deleteEmptied(touched, probe, editing);
  return [...new Set(dependents)];
}

function describe(span: Span): string {
  return `  ${span.file.path}: ${positionOf(span).lineText.trim()}`;
}

function refuseUses(path: string, uses: Span[]): void {
  const lines = uses.map((span) => `  ${describeSpan(span)}: ${positionOf(span).lineText.trim()}`);
  if (uses.length > 0)
    throw new UserError(
      [
        `These depend on ${path}, and only you can say what should become of them:`,
        ...lines,
        'Nothing was removed.',
      ].join('\n'),
      ExitCode.faults,
    );
}

/** What can simply go along. A condition or a statement cannot: without it, the model would mean something else. */
function dependentAt(span: Span, probe: ModelProbe): Span | undefined {
  const holds = ({ file, start, end }: Span): boolean =>
    file.path === span.file.path && start <= span.start && span.start < end;
  if (isIsml(span.file)) return probe.outline().find(({ kind, extent }) => kind === 'field' && holds(extent))?.extent;
  const around = elementsAround(span);
  const element = around.at(-1);
  const attribute = [...(element?.attributes ?? [])].find(([, { text }]) => holds(text.span))?.[0];
  if (element?.name === 'transition' && attribute === 'from') return sourceStateAt(span, element);
  // In Axelor's views and in its `<track>`, a field is named by `name`.
  const isAxelors = around.some(({ name }) => name === 'object-views' || name === 'track');
  return (isAxelors ? ['name', 'field', 'model'] : SUBJECTS).includes(attribute ?? '') ? element?.span : undefined;
}

/** A transition stays for as long as it has another state to start from. */
function sourceStateAt(state: Span, transition: XmlElement): Span {
  if (splitList(transition.values.from ?? '').length === 1) return transition.span;
  const { file, start, end } = state;
  const before = /[\s,]*$/.exec(file.text.slice(transition.span.start, start))?.[0] ?? '';
  const after = before ? '' : (/^[\s,]*/.exec(file.text.slice(end))?.[0] ?? '');
  return { file, start: start - before.length, end: end + after.length };
}

function emptyGroups(probe: ModelProbe): Outlined[] {
  return probe.outline().filter(({ element }) => element && isGroup(element) && element.children.length === 0);
}

/** A section that has lost its last field goes too, and then a tab that has lost its last section. */
function eraseEmptiedGroups(emptyBefore: string[], probe: ModelProbe, editing: Editing): void {
  const emptied = emptyGroups(probe).filter(({ path }) => !emptyBefore.includes(path));
  for (const { extent } of emptied) editing.edit.erase(extent);
  if (emptied.length > 0) eraseEmptiedGroups(emptyBefore, probe, editing);
}

/** A file that is left with nothing, not even a comment, goes too. */
function deleteEmptied(paths: Set<string>, probe: ModelProbe, { edit }: Editing): void {
  const EMPTY = /^\s*(<\?xml[^>]*>\s*)?<[^<>]*>\s*<\/[^<>]*>\s*$|^\s*package [\w.]+;\s*$/;
  for (const file of probe.sources()) if (paths.has(file.path) && EMPTY.test(withoutKeptMark(file))) edit.delete(file);
}
