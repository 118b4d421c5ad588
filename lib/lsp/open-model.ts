import { existsSync, statSync } from 'node:fs';
import { checkModel, type CheckResult, DEFAULT_TARGET } from '../check/link.js';
import type { Target } from '../check/settings.js';
import type { ModelText } from '../commands/editing/references.js';
import type { SourceFile } from '../diagnostics/source.js';
import { findModelFiles, loadModelFile, type ModelFile } from '../readers/model-files.js';
import { readSources } from '../readers/read.js';
import { pathIn } from '../workspace/disk.js';
import { inReadingOrder, openProject, type Project } from '../workspace/project.js';
import { textFile } from '../writers/drafts.js';

/** A model as the editor sees it: the files of a folder, with the text of open documents in place of what is stored. */
export class OpenModel implements ModelText {
  /** Absent for a folder of models that is in no project. */
  project?: Project;
  private stored = new Map<string, { stamp: string; file: ModelFile }>();
  private readonly open = new Map<string, ModelFile>();
  private ordered?: ModelFile[];
  private checked?: CheckResult;

  /** Paths are relative to `root`. */
  constructor(
    readonly root: string,
    readonly folder: string,
  ) {}

  get target(): Target {
    return this.project?.settings ?? DEFAULT_TARGET;
  }

  get files(): ModelFile[] {
    const closed = (): ModelFile[] =>
      [...this.stored.values()].flatMap(({ file }) => (this.open.has(file.path) ? [] : file));
    return (this.ordered ??= inReadingOrder([...closed(), ...this.open.values()]));
  }

  get result(): CheckResult {
    return (this.checked ??= checkModel(this.files, this.target));
  }

  /** Of an open document. */
  sourceAt(location: string): SourceFile | undefined {
    const file = this.open.get(pathIn(this.root, location));
    return file && readSources([file])[0];
  }

  isOpen({ path }: SourceFile): boolean {
    return this.open.has(path);
  }

  /** Without a text, the stored file counts again. */
  setText(location: string, text?: string): void {
    const path = pathIn(this.root, location);
    const [before, file] = [this.open.get(path), text === undefined ? undefined : textFile({ path, text })];
    if (file) this.open.set(path, file);
    else this.open.delete(path);
    this.ordered = before && file ? this.ordered?.map((each) => (each === before ? file : each)) : undefined;
    this.checked = undefined;
  }

  /** A file that has not changed stays the same object, so that its reading is remembered. */
  rescan(): void {
    this.project = openProject(this.root);
    const stored: typeof this.stored = new Map();
    for (const location of existsSync(this.folder) ? findModelFiles(this.folder) : []) {
      const { ctimeMs, mtimeMs, size } = statSync(location);
      const [path, stamp] = [pathIn(this.root, location), `${ctimeMs} ${mtimeMs} ${size}`];
      const known = this.stored.get(path);
      stored.set(path, known?.stamp === stamp ? known : { stamp, file: loadModelFile(location, path) });
    }
    this.stored = stored;
    this.ordered = this.checked = undefined;
  }
}
