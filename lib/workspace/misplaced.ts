// Git merges by file name and by likeness. Where entities swap names, or several get new ones, it can take the code that
// one branch wrote for an entity into the class of another. The schema's history tells which entity each class was for.
import { isSameThing } from '../schema/heritage.js';
import { History } from '../schema/history.js';
import { type KnownEntity, knownEntities } from '../schema/known-classes.js';
import { getOrAdd } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import { type Career, type Classes, Remerge, type Sorting } from './remerge.js';
import { committedEntries, recordPath } from './schema-history.js';
import { GitHistory } from './state/git-history.js';

/**
 * Merges the user's classes anew, entity by entity, if a recent git merge has put code into the wrong one. `renaming` are
 * the migrations that may have renamed an entity: only a merge that brought one can have done that.
 */
export function sortMisplaced(root: string, renaming: string[], classes: () => Classes): Sorting {
  const git = new GitHistory(root);
  const sorting: Sorting = { writes: [], notes: [] };
  for (const merge of renaming.length > 0 ? git.mergesThatBrought(renaming.map(recordPath)) : []) {
    const commits = [merge.base, ...merge.sides];
    const [today, past] = [classes(), entitiesAt(git, commits)];
    if (!past) continue;
    const { writes, notes } = new Remerge(root, git, merge, today, careersOf(past, today.entities)).run();
    // Each merge reads the files as they are on disk, so the next one waits for the next generation.
    if (writes.length > 0) return { writes, notes: [...sorting.notes, ...notes] };
    sorting.notes.push(...notes);
  }
  return sorting;
}

/** Undefined if a commit's own history is unsettled, as when it is a merge that was never generated. */
function entitiesAt(git: GitHistory, commits: string[]): KnownEntity[][] | undefined {
  try {
    return committedEntries(git, commits).map((entries) => knownEntities(new History(entries).replay()));
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Only the entities that have not had one name throughout. */
function careersOf(past: KnownEntity[][], present: KnownEntity[]): Career[] {
  const careers = new Map<string, Career>();
  const live = present.filter(({ retired }) => !retired);
  for (const [index, entities] of past.entries())
    for (const entity of entities) {
      // An edited class outlives its entity, until another takes the name.
      if (entity.retired && entities.some(({ name, retired }) => name === entity.name && !retired)) continue;
      const first = past[0]?.find((other) => isSameThing(other, entity));
      // A squash writes a branch's new entities anew, with new marks.
      const now =
        live.find((other) => isSameThing(other, entity)) ?? live.find(({ name }) => !first && name === entity.name);
      const career = getOrAdd(careers, now?.name ?? (first ?? entity).heritage.join(), () => ({
        then: [undefined, undefined, undefined],
        now: now?.name,
      }));
      career.then[index] ??= entity.name;
    }
  return [...careers.values()].filter(({ then, now }) => then.some((name) => name !== now));
}
