import { memberNameFault, roleNameFault } from '../../check/naming.js';
import type { Entity } from '../../model/domain.js';
import { referenceTo } from '../../model/entities.js';
import { guaranteed } from '../../support/collections.js';
import { UserError } from '../../support/errors.js';
import { choicesOf, type Question, type Questions, splitList } from '../questions.js';
import type { Flags } from '../usage.js';
import type { Editing } from './model-editing.js';

export interface ChosenEntity {
  entity: Entity;
  /** As a model file names it. */
  reference: string;
}

export async function chooseEntity(
  { model, questions }: Editing,
  question: Omit<Question<string>, 'given'> & { given?: string | Entity },
): Promise<ChosenEntity> {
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
export async function askRoles(
  { flags, model, questions }: Editing<Flags & { roles?: string }>,
  exists: boolean,
  verb = 'open',
): Promise<string[] | undefined> {
  if (exists && flags.roles === undefined) return undefined;
  const known = model.roles.length > 0 ? `, such as ${model.roles.slice(0, 3).join(', ')}` : '';
  return splitList(
    await questions.text({
      name: 'roles',
      message: `Roles that may ${verb} it${known} (Enter for everyone who logs in)`,
      given: flags.roles,
      default: '',
      // The checker shows where the roles of a flag are wrong; at a prompt, that would be too late to retype them.
      fault: (answer) => (flags.roles === undefined ? splitList(answer).map(roleNameFault).find(Boolean) : undefined),
    }),
  );
}

/** Someone who gives everything else as flags is not asked, and gets no title of their own. */
export async function askTitle(
  { flags, questions }: Editing<Flags & { title?: string }>,
  question: { message: string; default: string },
): Promise<string | undefined> {
  return flags.title ?? (questions.isInDialogue ? questions.text({ name: 'title', ...question }) : undefined);
}

/** It is a minor question too. */
export async function askConfirmation({
  flags,
  questions,
}: Editing<Flags & { confirm?: string }>): Promise<string | undefined> {
  const answer = await questions.text({
    name: 'confirm',
    message: 'Question to confirm first (Enter for none)',
    given: flags.confirm ?? (questions.isInDialogue ? undefined : ''),
    default: '',
  });
  return answer || undefined;
}

/** Of a selection. */
export async function askOptions(questions: Questions, given?: string, taken: string[] = []): Promise<string[]> {
  const fault = (answer: string): string | undefined => {
    const all = [...taken, ...splitList(answer)];
    if (all.length === taken.length) return 'names no option';
    return new Set(all).size < all.length
      ? 'names an option twice'
      : splitList(answer).map(memberNameFault).find(Boolean);
  };
  const message = taken.length > 0 ? 'Options to add' : 'Its options, such as OPEN, CLOSED';
  return splitList(await questions.text({ name: 'options', message, given, fault }));
}

export function fieldNameFault(name: string, entityName: string, taken: string[]): string | undefined {
  return taken.some((other) => other.toLowerCase() === name.toLowerCase())
    ? `is a field of ${entityName} already`
    : memberNameFault(name);
}
