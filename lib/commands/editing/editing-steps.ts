import { findProject } from '../../workspace/project.js';
import { ModelEdit } from '../../writers/model-edit.js';
import { Questions } from '../questions.js';
import { currentModel } from '../regeneration/report.js';
import type { Phases, Steps } from '../steps.js';
import type { FlagsOf, Usage } from '../usage.js';
import { describeScreens, keepDefaultScreens } from './default-screens.js';
import type { Editing } from './model-editing.js';

/** A generator that asks, edits the model in memory, and has the edit written together with what it generates. */
export function editingSteps<U extends Usage, Answers>(
  usage: U,
  phases: Phases<Editing<FlagsOf<U>>, Answers, void>,
): Steps<FlagsOf<U>> {
  return async (invocation) => {
    const project = findProject(invocation.cwd);
    const editing: Editing<FlagsOf<U>> = {
      ...invocation,
      project,
      model: currentModel(invocation, project),
      questions: new Questions(invocation),
      edit: new ModelEdit(project.root),
      renames: [],
    };
    await phases.writing(editing, await phases.prompting(editing));
    if ('keepScreens' in usage.options) await keepDefaultScreens(editing);
    const { model, questions, edit, renames, check, out } = editing;
    return {
      project,
      renames,
      check,
      edits: edit.writes(),
      preview: questions.hasAsked,
      // A renamed screen has not gone.
      review: (result) => (renames.length > 0 ? [] : describeScreens(model, result)).forEach((line) => out(line)),
    };
  };
}
