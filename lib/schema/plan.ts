import type { RoleRename } from '../model/access.js';
import { ORIGINS, type WantedSchema } from '../model/schema.js';
import { mergeBranches } from './branches/merge.js';
import { type CatchUp, catchUps } from './catch-ups.js';
import { diffSchema } from './diff.js';
import type { Guess } from './guesses.js';
import { fingerprintOf, History } from './history.js';
import { type KnownEntity, knownEntities } from './known-classes.js';
import { followParents } from './learned-names.js';
import { inCircles } from './match.js';
import type { IsNewOption } from './pairing.js';
import { type Replaced, Replacement } from './replaced.js';
import { pendingRoleRenames } from './roles.js';
import type { HistoryEntry, Migration, Step } from './steps.js';
import { descriptionOf } from './words.js';

export interface PlanInput {
  history: HistoryEntry[];
  wanted: WantedSchema;
  /** The versions of migrations that the history has no record of, which a new one must come after. */
  otherVersions?: string[];
  roles?: readonly string[];
  roleRenames?: readonly RoleRename[];
  dropUnused?: boolean;
  /** Another branch may write the project's first migration too, so it cannot be called V1. */
  hasBranches?: boolean;
  replaced?: Replaced;
  isNewOption?: IsNewOption;
}

export interface MigrationPlan {
  /** In their order: what a merge needs, corrections, and the change of the model. */
  migrations: Migration[];
  catchUps: CatchUp[];
  losses: string[];
  drops: string[];
  refusals: string[];
  notes: string[];
  guesses: Guess[];
  /** The renames of entities that are carried out for the first time, from old name to new. */
  renamedEntities: Map<string, string>;
  /** The versions of the earlier migrations that may have renamed or removed an entity, replaced ones too. */
  renamingVersions: string[];
  /** The entities once the migrations have run. */
  entities: () => KnownEntity[];
}

/** The version of a migration that comes after all of these. */
export function nextVersion(versions: string[], content: unknown): string {
  const latest = versions.reduce((highest, version) => Math.max(highest, Number.parseInt(version, 10)), 1);
  return `${latest + 1}.${fingerprintOf(content)}`;
}

/** The migrations that take every database of a project to what its model needs. Throws a `Collision`. */
export function planMigrations(input: PlanInput): MigrationPlan {
  const { wanted, replaced, otherVersions = [] } = input;
  const migrations: Migration[] = [];
  const merged = new History(input.history);
  const merge = mergeBranches(merged);
  let history = new History([...input.history, ...merge.bridges]);
  const state = history.replay();
  for (const bridge of merge.bridges)
    migrations.push({ ...bridge, description: descriptionOf(bridge), before: state.schema, result: state.schema });

  /** `fill` applies the steps to `state`. */
  const add = (purpose: HistoryEntry['purpose'], fill: () => Pick<HistoryEntry, 'steps' | 'losses'>): void => {
    const after = history.heads.map(({ version }) => version);
    const before = state.schema;
    state.begin({ version: `new ${migrations.length}`, after, purpose });
    const { steps, losses } = fill();
    if (steps.length === 0 && !(purpose === 'join' && merge.bridges.length > 0)) return;
    const versions = [...history.entries.map(({ version }) => version), ...otherVersions];
    const first = (input.hasBranches ?? false) || replaced ? `0.${fingerprintOf(steps)}` : '1';
    const version = versions.length > 0 ? nextVersion(versions, [after, steps]) : first;
    const entry = { version, after, purpose, steps, losses: losses?.length ? losses : undefined };
    history = history.with(entry);
    migrations.push({ ...entry, description: descriptionOf(entry), before, result: state.schema });
  };
  const applied = (steps: Step[]): { steps: Step[] } => {
    for (const step of steps) state.apply(step);
    return { steps };
  };

  add('join', () => applied(merge.join));
  const tables = state.tables.filter(({ uncorrected }) => uncorrected).map(({ name }) => name);
  add('correction', () => applied(tables.length > 0 ? [{ kind: 'correctTables', tables }] : []));
  for (const item of merge.origins.size > 0 ? state.items : []) item.aliases = merge.origins.get(item.marks[0] ?? '');
  followParents(state, merged);

  const replacement = replaced && new Replacement(history, replaced);
  const plan: MigrationPlan = {
    migrations,
    catchUps: [],
    losses: [],
    drops: [],
    refusals: [],
    notes: [],
    guesses: [],
    renamedEntities: new Map(),
    renamingVersions: [...input.history, ...(replaced?.entries ?? [])]
      .filter(mayRenameEntity)
      .map(({ version }) => version),
    entities: () => knownEntities(state),
  };
  let ownSteps: Step[] = [];
  add(undefined, () => {
    const carried = replacement?.carryOver(state, input.roles ?? []) ?? [];
    const dropped = replacement?.dropped;
    const { change, guesses, renamedEntities } = diffSchema(state, wanted, {
      drops: (item) => input.dropUnused === true || dropped?.has(item.marks[0] ?? '') === true,
      isNewOption: input.isNewOption,
    });
    const renames = pendingRoleRenames(input.roleRenames ?? [], state);
    if (renames.length > 0) change.step({ kind: 'renameRoles', renames });
    const agreed = replacement?.agreedLosses ?? [];
    const { drops, refusals, notes } = change;
    Object.assign(plan, {
      losses: change.losses.filter((loss) => !agreed.includes(loss)),
      drops,
      refusals,
      notes,
      guesses,
    });
    if (!replaced) plan.renamedEntities = renamedEntities;
    ownSteps = [...carried, ...change.steps];
    const losses = [
      ...(replacement?.isRepeated ? agreed : []),
      ...change.losses,
      ...drops.map((what) => `${what} is dropped`),
    ];
    return { steps: ownSteps, losses };
  });
  if (input.history.every(({ after }) => !after) && input.history.length > 0)
    plan.refusals.push(...ignoredSwaps(wanted));

  if (replacement && plan.refusals.length === 0) {
    const made = catchUps({ replacement, next: history, steps: ownSteps, wanted });
    plan.catchUps = made.catchUps;
    plan.notes.push(...made.notes);
  }
  return plan;
}

function mayRenameEntity({ steps }: HistoryEntry): boolean {
  return steps.some(
    (step) => step.kind === 'describeTable' || (step.kind === 'alterColumn' && step.to.origin === ORIGINS.type),
  );
}

/** The first format passed over a swap in silence, so one that the model states may be years old. */
function ignoredSwaps({ tables }: WantedSchema): string[] {
  return [tables, ...tables.map(({ columns }) => columns)]
    .map((list: { name: string; origin: string; formerOrigins?: string[] }[]) =>
      [...inCircles(list)].map(({ origin }) => origin),
    )
    .filter((names) => names.length > 0)
    .map(
      (names) =>
        `${names.join(' and ')} are renamed from each other, which earlier versions of the generator ignored. Remove renamed-from and generate; if the data is still to be swapped, then write it again`,
    );
}
