import { isDeepStrictEqual } from 'node:util';
import { checkModel, type CheckResult } from '../../check/link.js';
import type { ModelFile } from '../../readers/model-files.js';
import type { Write } from '../../workspace/disk.js';
import { modelFiles, type Project } from '../../workspace/project.js';

/** A check of the edited model that a command has made, which the generation after it need not repeat. */
export class EarlierCheck {
  readonly result: CheckResult;
  private readonly files: ModelFile[];

  constructor(
    private readonly project: Project,
    edits: Write[],
  ) {
    this.files = modelFiles(project.root, edits);
    this.result = checkModel(this.files, project.settings);
  }

  /** Nothing if a file or a setting has changed since. A file keeps its identity for as long as it keeps its bytes. */
  resultFor(files: ModelFile[], { settings }: Project): CheckResult | undefined {
    const isSame = files.length === this.files.length && files.every((file, index) => file === this.files[index]);
    return isSame && isDeepStrictEqual(settings, this.project.settings) ? this.result : undefined;
  }
}
