import type { Collision } from '../../schema/branches/collision.js';
import { rivalsIn } from '../../schema/branches/merge.js';
import type { Guess } from '../../schema/guesses.js';
import { History } from '../../schema/history.js';
import type { HistoryEntry } from '../../schema/steps.js';
import { inWords } from '../../schema/words.js';
import { ExitCode, UserError } from '../../support/errors.js';

export function collisionError({ message, entry }: Collision, entries: HistoryEntry[]): UserError {
  const history = new History(entries);
  const rivals = rivalsIn(history).filter(
    (other) => other.purpose !== 'bridge' && (!entry || other === entry || history.areConcurrent(entry, other)),
  );
  return new UserError(
    [
      'The migrations of two branches cannot both run on every database, in any order.',
      entry ? `  V${entry.version} is in the way: ${message}.` : `  The reason: ${message}.`,
      ...rivals.map((rival) => `  V${rival.version}: ${inWords(rival).join(' ')}`),
      `Decide which branch no shared database has run, and run "ivif migration squash VERSION" with its first migration: ${branchStarts(history)}.`,
      "That branch's migrations are then written anew, to follow the other's. Nothing was written.",
    ].join('\n'),
    ExitCode.conflicts,
  );
}

/** The first migration of each branch that the others lack. */
export function branchStarts(history: History): string {
  const own = history.unmerged.filter(({ purpose }) => purpose !== 'bridge');
  return own
    .filter((entry) => !own.some((other) => other !== entry && history.lineage(entry).has(other)))
    .map(({ version }) => `V${version}`)
    .join(' or ');
}

export function refusalError(refusals: string[], guesses: Guess[]): UserError {
  return new UserError(
    [
      'No migration can make this change safely:',
      ...refusals.map((refusal) => `  ${refusal}`),
      ...guesses.filter(({ sharesValue }) => !sharesValue).map(suggestionFor),
      'Nothing was written. If the table comes from a migration that is not committed, "ivif migration squash" creates it anew.',
      'Otherwise "ivif migration new NAME --draft" gives you the SQL to complete by hand.',
    ].join('\n'),
    ExitCode.faults,
  );
}

export function titlesOf({ owner, from, to }: Guess): [from: string, to: string] {
  return owner ? [`${owner}.${from}`, `${owner}.${to}`] : [from, to];
}

export function suggestionFor(guess: Guess): string {
  const [from, to] = titlesOf(guess);
  const gone = `${from} is gone, and ${to} is new`;
  if (guess.sharesValue)
    return `${gone} with the same stored value, so the rows that had ${guess.from} now have ${guess.to}, as with renamed-from="${guess.from}". If that is wrong, run "ivif migration undo" and give ${guess.to} a value of its own.`;
  return `${gone}. If it was renamed, give it renamed-from="${guess.from}" and generate again, so that it gets the data.`;
}
