import { describeSpan, positionOf, type Span } from '../diagnostics/source.js';
import { ExitCode, UserError } from '../support/errors.js';
import { elementsAround } from '../writers/xml-editor.js';
import { type Editing, editingCommand } from './editing/model-editing.js';
import { ModelProbe } from './editing/model-probe.js';
import { isIsml } from '../readers/model-files.js';

/** An element is about what these attributes name, and has no point without it. */
const SUBJECTS = [
  'ref',
  'entity',
  'grid-name',
  'mapped-by',
  'mappedBy',
  'fields',
  'columns',
  'using',
  'grid',
  'action',
  'service',
  'controller',
  'operation',
];

export const run = editingCommand(async (editing) => {
  const { flags, questions, edit, out } = editing;
  const probe = new ModelProbe(editing);
  const thing = await probe.choose('What to remove');
  const [{ kind, path }] = thing;
  // Taking a role out of a rule could open what it guards to everyone.
  refuseUses(path, kind === 'role' ? probe.usesOfRole(path).map(({ span }) => span) : []);

  const dependents: string[] = [];
  const touched = new Set<string>();
  for (let extents = thing.map(({ extent }) => extent); extents.length > 0;) {
    for (const extent of extents.toSorted((a, b) => a.start - b.start)) {
      edit.erase(extent);
      touched.add(extent.file.path);
    }
    const faults = probe.diagnostics().filter(({ severity }) => severity === 'error');
    const found = faults.map(({ span, code }) => ({
      span,
      extent: code === 'unknown-reference' ? dependentAt(span, probe) : undefined,
    }));
    extents = found.flatMap(({ extent }) => extent ?? []);
    if (extents.length === 0)
      refuseUses(
        path,
        found.map(({ span }) => span),
      );
    dependents.push(...extents.map(describe));
  }
  deleteEmptied(touched, probe, editing);

  if (dependents.length === 0) return;
  out([`These depend on ${path}:`, ...new Set(dependents)].join('\n'));
  const agreed =
    flags.cascade ??
    (questions.canAsk && (await questions.confirm({ message: 'Remove them too?', flag: '--cascade', default: false })));
  if (!agreed) throw new UserError('Nothing was removed. To remove them too, give --cascade.');
});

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
  const element = elementsAround(span).at(-1);
  const attribute = [...(element?.attributes ?? [])].find(([, { text }]) => holds(text.span))?.[0];
  return SUBJECTS.includes(attribute ?? '') ? element?.span : undefined;
}

/** A file that is left with nothing, not even a comment, goes too. */
function deleteEmptied(paths: Set<string>, probe: ModelProbe, { edit }: Editing): void {
  const EMPTY = /^\s*(<\?xml[^>]*>\s*)?<[^<>]*>\s*<\/[^<>]*>\s*$|^\s*package [\w.]+;\s*$/;
  for (const file of probe.sources()) if (paths.has(file.path) && EMPTY.test(file.text)) edit.delete(file);
}
