import type { Model } from '../../model/model.js';
import type { Project } from '../../workspace/project.js';
import type { ModelEdit } from '../../writers/model-edit.js';
import type { EarlierCheck } from '../regeneration/earlier-check.js';
import type { Rename } from '../regeneration/renames.js';
import type { Asking } from '../steps.js';
import type { Flags } from '../usage.js';

/** What a generator that changes the model works with. */
export interface Editing<F extends Flags = Flags> extends Asking<F> {
  project: Project;
  /** As it is before the change. */
  model: Model;
  edit: ModelEdit;
  renames: Rename[];
  check?: EarlierCheck;
}
