import { checkModel } from '../../check/link.js';
import { countOf } from '../../diagnostics/format.js';
import type { Import, ImportContext } from '../../importers/importer.js';
import { loadImporter } from '../../importers/registry.js';
import type { Model } from '../../model/model.js';
import type { Write } from '../../workspace/disk.js';
import { modelFiles, type Project } from '../../workspace/project.js';
import { ModelEdit } from '../../writers/model-edit.js';
import type { Invocation } from '../command.js';
import { modelFaults, printDiagnostics } from '../regeneration/report.js';
import { Additions } from './additions.js';
import { writeScreens } from './screens.js';

/** Beyond this many, what is added is only counted. */
const LISTED_NAMES = 12;

export interface Imported {
  edits: Write[];
  /** What was added, and what could not be carried over. */
  report: string;
}

export async function readSource(context: ImportContext): Promise<Import> {
  return (await loadImporter(context.source))(context);
}

/** Turns what an importer has found into model files. `pending` are the command's other edits, not yet staged. */
export function writeImport(
  invocation: Invocation,
  found: Import,
  { project, before, pending = [] }: { project: Project; before?: Model; pending?: Write[] },
): Imported {
  const edit = new ModelEdit(project.root);
  const checked = (): Model => {
    const files = modelFiles(project.root, [...pending, ...edit.writes()]);
    const { model, diagnostics } = checkModel(files, project.settings);
    if (model) return model;
    printDiagnostics(invocation, diagnostics);
    invocation.err(`These faults are in the model that ${found.label} would give.`);
    throw modelFaults(diagnostics);
  };
  const additions = new Additions(edit, before, found);
  const records = additions.write();
  const model = checked();
  writeScreens(edit, model, additions.entities);
  const files = found.files?.({ project, before, model }) ?? [];
  return { edits: [...edit.writes(), ...records, ...files], report: reportOf(found, additions) };
}

function reportOf({ label, notes }: Import, additions: Additions): string {
  const { entities, selections, members } = additions;
  const line = (names: string[], singular: string, plural?: string): string[] => {
    const list = names.length > LISTED_NAMES ? '' : `: ${names.join(', ')}`;
    return names.length > 0 ? [`  ${countOf(names.length, singular, plural)}${list}`] : [];
  };
  const names = entities.map(({ name }) => name);
  const added = [
    ...line(names, 'entity', 'entities'),
    ...line(selections, 'selection'),
    ...line(members, 'field or option', 'fields and options'),
  ];
  const left = [...notes, ...additions.notes].map((note) => `  - ${note}`);
  return [
    '',
    ...(added.length > 0 ? [`Imported from ${label}:`, ...added] : [`${label} has nothing new.`]),
    ...(left.length > 0 ? ['Not carried over as it was:', ...left] : []),
  ].join('\n');
}
