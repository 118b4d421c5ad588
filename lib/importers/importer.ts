import type { ProjectSettings } from '../cartridges/cartridge.js';
import type { Asking } from '../commands/steps.js';
import type { FlagsOf } from '../commands/usage.js';
import type { Model } from '../model/model.js';
import type { Write } from '../workspace/disk.js';
import type { Project } from '../workspace/project.js';
import type { EntityDescription, SelectionDescription } from '../writers/descriptions.js';
import type { IMPORT_OPTIONS } from './options.js';

export type ImportFlags = FlagsOf<{ name: string; summary: string; options: typeof IMPORT_OPTIONS; examples: [] }>;

export interface ImportContext extends Asking<ImportFlags> {
  /** As the user gave it. It may hold a password, so only an importer prints any of it. */
  source: string;
  /** The project as it is before the import. Absent when the import starts one. */
  existing?: { project: Project; model: Model };
}

/** What an importer has found. */
export interface Import {
  /** The source, as the report names it. */
  label: string;
  entities: EntityDescription[];
  selections: SelectionDescription[];
  /** What could not be carried over, each as a sentence. */
  notes: string[];
  /** The defaults of a new project's questions. */
  suggested?: Partial<Pick<ProjectSettings, 'name' | 'package' | 'database'>>;
  /** Settings that the source decides. They are not asked for, and they replace those of an existing project. */
  settings?: Partial<ProjectSettings>;
  /** Further files. They are staged before the generation, which therefore sees them, and are written with it. */
  files?(result: ImportResult): Write[];
}

export interface ImportResult {
  project: Project;
  /** The model before the import. Absent in a new project. */
  before?: Model;
  /** The checked model with all that the import adds. */
  model: Model;
}

/** Reads a source, and writes nothing. It throws a `UserError` for a source that it cannot use. */
export type Importer = (context: ImportContext) => Promise<Import> | Import;
