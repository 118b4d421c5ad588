import type { Entity } from '../../model/domain.js';
import { referenceTo } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import { guaranteed } from '../../support/collections.js';
import { type ExitCode, UserError } from '../../support/errors.js';
import { findProject, type Project } from '../../workspace/project.js';
import { ModelEdit } from '../../writers/model-edit.js';
import type { Command, Flags, Invocation } from '../command.js';
import { choicesOf, Questions } from '../questions.js';
import { regenerate } from '../regeneration/regenerate.js';
import type { Rename } from '../regeneration/renames.js';
import { currentModel } from '../regeneration/report.js';

/** What a command that changes the model works with. */
export interface Editing {
  args: string[];
  flags: Flags;
  out: Invocation['out'];
  project: Project;
  model: Model;
  questions: Questions;
  edit: ModelEdit;
  renames: Rename[];
}

/** A command that asks, edits the model in memory, and then has the edit written together with what it generates. */
export function editingCommand(change: (editing: Editing) => Promise<void>): Command {
  return async (invocation): Promise<ExitCode> => {
    const project = findProject(invocation.cwd);
    const [questions, edit, renames] = [new Questions(invocation), new ModelEdit(project.root), []];
    await change({ ...invocation, project, model: currentModel(invocation, project), questions, edit, renames });
    return regenerate(project, invocation, edit.writes(), { renames, preview: questions.hasAsked });
  };
}

export function splitList(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

export async function chooseEntity(
  { model, questions }: Editing,
  question: { message: string; flag: string; given?: string | Entity; default?: string },
): Promise<{ entity: Entity; reference: string }> {
  const entities = new Map(
    model.entities
      .filter(({ mappedSuperclass }) => !mappedSuperclass)
      .map((entity) => [referenceTo(entity, model.entities), entity]),
  );
  if (entities.size === 0) throw new UserError('The model has no entity yet. Add one with "ivif entity".');
  const reference = await questions.choose({
    ...question,
    given: typeof question.given === 'object' ? referenceTo(question.given, model.entities) : question.given,
    default: entities.has(question.default ?? '') ? question.default : undefined,
    choices: choicesOf([...entities.keys()]),
  });
  return { entity: guaranteed(entities.get(reference), 'the chosen entity'), reference };
}

/** Undefined leaves the roles of a view that exists as they are. */
export async function askRoles({ flags, questions }: Editing, exists: boolean): Promise<string[] | undefined> {
  if (exists && flags.roles === undefined) return undefined;
  return splitList(
    await questions.text({
      message: 'Roles that may open it (Enter for everyone who logs in)',
      flag: '--roles',
      given: flags.roles,
      default: '',
    }),
  );
}
