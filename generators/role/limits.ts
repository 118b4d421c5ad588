import { checkModel } from '../../lib/check/link.js';
import type { Editing } from '../../lib/commands/editing/model-editing.js';
import { splitList } from '../../lib/commands/questions.js';
import { didYouMean } from '../../lib/diagnostics/diagnostics.js';
import { plainText, type Span } from '../../lib/diagnostics/source.js';
import { referenceTo } from '../../lib/model/entities.js';
import { RIGHTS } from '../../lib/model/vocabulary/security.js';
import { guaranteed } from '../../lib/support/collections.js';
import { UserError } from '../../lib/support/errors.js';
import { modelFiles } from '../../lib/workspace/project.js';
import type { Grant } from '../../lib/writers/security.js';

interface Given {
  access?: string;
  where?: string;
}

function isOnRecords({ kind, operation }: Grant): boolean {
  return kind === 'entity' && !operation;
}

/** Asks what the role may do with each entity and field, and in which rows. The flags answer for them all. */
export async function withLimits(grants: Grant[], given: Given, editing: Editing): Promise<Grant[]> {
  if ((given.access ?? given.where) !== undefined && !grants.some(isOnRecords))
    throw new UserError(
      `--${given.access === undefined ? 'where' : 'access'} needs an --allow that names an entity or a field.`,
    );
  const limited: Grant[] = [];
  for (const grant of grants) limited.push(isOnRecords(grant) ? await askLimits(grant, given, editing) : grant);
  return limited;
}

async function askLimits(grant: Grant, given: Given, editing: Editing): Promise<Grant> {
  const { questions } = editing;
  const subject = [grant.target, grant.field].filter(Boolean).join('.');
  const rights: string[] = RIGHTS.filter((right) => !grant.field || right !== 'delete');
  const access = await questions.many({
    name: 'access',
    message: `What it may do with ${subject}`,
    given: given.access === undefined ? (questions.isInDialogue ? undefined : rights) : splitList(given.access),
    default: rights,
    required: true,
    choices: rights.map((value) => ({ value, name: value, checked: true })),
  });
  const wrong = access.length === 0 ? '' : access.find((right) => !rights.includes(right));
  if (wrong !== undefined)
    throw new UserError(
      `--access: "${wrong}" is no access to ${subject}; ${didYouMean(wrong, rights) ?? `it takes ${rights.join(', ')}.`}`,
    );

  const where = await questions.text({
    name: 'where',
    message: `In which rows of ${grant.target}, as in $record.owner = $user (Enter for all)`,
    given: given.where ?? (questions.isInDialogue ? undefined : ''),
    default: '',
    // An empty flag is more likely a variable that the shell has swallowed than a wish for every row.
    fault: (condition) =>
      condition === '' && given.where === undefined ? undefined : faultOf(condition, grant, editing),
  });
  const chosen = rights.filter((right) => access.includes(right));
  return { ...grant, access: chosen.length < rights.length ? chosen.join(' ') : undefined, where: where || undefined };
}

/** The model has no error, so any that comes with the condition is the condition's. */
function faultOf(condition: string, { target }: Grant, { model, project }: Editing): string | undefined {
  const entity = model.entities.find((each) => referenceTo(each, model.entities) === target);
  const span: Span = guaranteed(entity, 'the entity of a rule').span;
  const { diagnostics } = checkModel(modelFiles(project.root), project.settings, ({ grants }) =>
    grants.push({
      effect: 'allow',
      kind: 'entity',
      target: plainText(target, span),
      roles: [],
      where: { jpql: plainText(condition, span), span },
    }),
  );
  const error = diagnostics.find(({ severity }) => severity === 'error');
  return error && `is no condition: ${[error.message, error.hint?.replace(/[.?]$/, '')].filter(Boolean).join('; ')}`;
}
