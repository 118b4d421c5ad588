import type { Guess } from '../../schema/guesses.js';
import { UserError } from '../../support/errors.js';
import type { Invocation } from '../command.js';
import { Questions } from '../questions.js';
import { suggestionFor, titlesOf } from './messages.js';
import type { SchemaWork } from './plan.js';

/** Undefined where nobody can be asked. */
export async function askWhetherRenamed(guess: Guess, invocation: Invocation): Promise<boolean | undefined> {
  const questions = new Questions(invocation);
  const [from, to] = titlesOf(guess);
  const message = `${from} is gone, and ${to} is new. Was it renamed, so that it keeps its data?`;
  // A default of yes would let a program that answers nothing rename by accident.
  return questions.canAsk && !invocation.flags.check
    ? questions.confirm({ name: 'renamed', message, default: guess.sharesValue === true })
    : undefined;
}

/** Losing data takes a yes of its own: neither `--yes` nor `--force` gives it. */
export async function confirmLosses({ losses, drops, guesses }: SchemaWork, invocation: Invocation): Promise<void> {
  const { flags, err } = invocation;
  const questions = new Questions(invocation);
  const list = (title: string, lines: string[]): void => err([title, ...lines.map((line) => `  ${line}`)].join('\n'));
  if (drops.length > 0) {
    list('The migration drops these, with their data:', drops);
    const asks = flags.dropUnused === true && questions.canAsk && !flags.allowDataLoss;
    if (asks && !(await questions.confirm({ name: 'dropUnused', message: 'Drop them?', default: true })))
      throw new UserError('Nothing was written.');
  }
  if (losses.length === 0) return;
  list('This change of the model can lose data:', losses);
  if (flags.allowDataLoss) return;
  const message = 'Write the migration all the same?';
  if (await questions.confirm({ name: 'allowDataLoss', message, default: false })) return;
  const suggestions = guesses.filter(({ sharesValue }) => !sharesValue).map(suggestionFor);
  throw new UserError([...suggestions, 'Nothing was written. To accept the loss, give --allow-data-loss.'].join('\n'));
}
