import { randomInt } from 'node:crypto';
import { type CartridgeInput } from '../../cartridges/cartridge.js';
import { migrationsCartridge } from '../../cartridges/migrations/cartridge.js';
import type { Model } from '../../model/model.js';
import type { WantedSchema } from '../../model/schema.js';
import { History } from '../../schema/history.js';
import { type MigrationPlan, planMigrations } from '../../schema/plan.js';
import type { HistoryEntry, Migration } from '../../schema/steps.js';
import { same } from '../../schema/stored.js';
import { unique } from '../../support/collections.js';
import { readIfPresent, type Write, writeOver } from '../../workspace/disk.js';
import { catchUpPath, catchUpWrites, readUnsettled } from '../../workspace/local-migrations.js';
import type { Project } from '../../workspace/project.js';
import { historyWrite, recordPath } from '../../workspace/schema-history.js';
import { type Listed, listMigrations } from '../migrations/listing.js';
import { planSchema, type SchemaWork } from '../migrations/plan.js';
import type { Consent } from './consent.js';
import { remember, resume, scriptName, projectScripts, startFrom, type TrialState, type Tried } from './trial-state.js';
import { type AskDatabase, valuesAtRisk } from './values-at-risk.js';

/**
 * The changes of the schema while `ivif dev` runs. The project has one migration for them all, which each save writes
 * anew. The development database runs a chain of migrations instead, one for each save, so what leaves the model and
 * returns finds its data again. Once it meets the project's migration, it catches up as after `ivif migration undo`.
 */
export class Trial {
  private state: TrialState;
  /** What the state becomes when the plan has been written. */
  private next?: () => TrialState;

  constructor(
    private readonly root: string,
    private readonly consent: Consent,
    private readonly ask: AskDatabase,
  ) {
    this.state = resume(root, listMigrations(root));
  }

  async plan(project: Project, model: Model): Promise<SchemaWork> {
    this.next = undefined;
    const listed = this.look();
    const usual = planSchema(project, model, {});
    const isPlain =
      usual.migrations.every(({ purpose }) => !purpose) && usual.writes.length === usual.migrations.length;
    if (isPlain && model.settings.migrations)
      return (await this.planStep(listed, { model, project: project.settings }, usual)) ?? usual;
    if (usual.refusals.length === 0) this.consent.toLosses(usual.losses);
    this.next = () => startFrom(this.root, listMigrations(this.root), this.state.base);
    return { ...usual, losses: [] };
  }

  /** The last plan has been written. */
  confirm(): void {
    this.become(this.next?.() ?? this.state);
    this.next = undefined;
  }

  /** The application has started on `scripts()`. Tells whether that is news. */
  hasRun(): boolean {
    const before = this.state.reached;
    const reached = this.state.chain.findLast(({ scripts }) => Object.keys(scripts).length > 0)?.entry.version;
    this.become({ ...this.state, reached, failed: undefined });
    return reached !== before;
  }

  /** The next change takes the place of this migration, since none would get past it. */
  hasFailedOn(version: string): void {
    if (this.state.chain.some(({ entry }) => entry.version === version))
      this.become({ ...this.state, failed: version });
  }

  /** The migrations of the development database, by their paths from the folder of migrations. */
  scripts(): Map<string, string> {
    const { standing, chain } = this.state;
    return new Map([
      ...projectScripts(this.root, standing),
      ...chain.flatMap(({ scripts }) => Object.entries(scripts)),
    ]);
  }

  /** Starts anew when git or another command has changed the migrations. */
  look(): Listed[] {
    const listed = listMigrations(this.root);
    const { base, standing } = this.state;
    const others = listed.filter(({ version, isCommitted }) => isCommitted || !standing.includes(version));
    const versions = others.map(({ version }) => version);
    if (!same(versions, base) || readUnsettled(this.root)) this.become(startFrom(this.root, listed, base));
    return listed;
  }

  private become(state: TrialState): void {
    remember(this.root, (this.state = state));
  }

  private async planStep(
    listed: Listed[],
    { model, project }: CartridgeInput,
    usual: SchemaWork,
  ): Promise<SchemaWork | undefined> {
    const { root, state } = this;
    const kept = listed.flatMap(({ entry, version }) => (entry && state.base.includes(version) ? [entry] : []));
    const stuck = state.chain.findIndex(({ entry }) => entry.version === state.failed);
    const ran = stuck < 0 ? state.chain : state.chain.slice(0, stuck);
    const input = { otherVersions: state.base, roles: model.roles, roleRenames: model.roleRenames };
    const history = [...kept, ...ran.map(({ entry }) => entry)];
    const step = planMigrations({ ...input, history, wanted: withReturns(model.schema, kept, history) });
    const [added] = step.migrations;
    if (step.refusals.length > 0) return { ...usual, refusals: step.refusals };
    if (!added && stuck < 0 && usual.migrations.length === 0 && state.standing.length < 2) return undefined;

    const chain = added ? [...ran, tried(added, state.failed, { model, project })] : ran;
    const entries = chain.map(({ entry }) => entry);
    const reached = entries.findIndex(({ version }) => version === state.reached);
    const passed = entries.slice(0, Math.max(0, reached)).flatMap(({ version }) => (isTried(version) ? [version] : []));
    const replaced = { entries, areSquashed: false, passed };
    const whole = planMigrations({ ...input, history: kept, wanted: model.schema, replaced });
    const refusals = [...whole.refusals, ...cannotFollow(whole, entries.at(-1))];
    if (refusals.length > 0) return { ...usual, refusals };

    const losses = whole.losses.filter((loss) => !state.agreed.includes(loss));
    // Until the database has run the whole chain, its columns are not those that the step begins with.
    const isAtEnd = ran.slice(reached + 1).every(({ scripts }) => Object.keys(scripts).length === 0);
    const risks = await valuesAtRisk(step, isAtEnd ? this.ask : () => Promise.resolve(undefined));
    this.consent.toLosses(unique([...losses, ...risks]));

    const standing = whole.migrations.map(({ version }) => version);
    this.next = () => ({ ...state, standing, chain, agreed: [...state.agreed, ...losses], failed: undefined });
    const gone = listed.filter(({ version }) => state.standing.includes(version) && !standing.includes(version));
    const stale = [
      ...gone.flatMap(({ paths, version }) => [...paths, recordPath(version)]),
      ...passed.map(catchUpPath),
    ];
    return {
      ...whole,
      history: [...kept, ...whole.migrations],
      losses: [],
      notes: step.notes,
      renamedEntities: step.renamedEntities,
      writes: [
        ...removals(root, stale),
        ...whole.migrations.map((migration) => historyWrite(root, migration)),
        ...catchUpWrites(root, whole.catchUps),
      ],
    };
  }
}

/** Seven digits, where the project's versions have six. One that failed keeps its version, and so what it had done. */
function tried(migration: Migration, failed: string | undefined, input: CartridgeInput): Tried {
  const version = failed ?? `${Number.parseInt(migration.version, 10)}.${randomInt(1e6, 1e7)}`;
  const { after, steps, losses } = migration;
  const files = migrationsCartridge.generate({ ...input, migrations: [{ ...migration, version }] });
  return {
    entry: { version, after, steps, losses },
    scripts: Object.fromEntries(files.map(({ path, content }) => [scriptName(path), content])),
  };
}

function isTried(version: string): boolean {
  return /\.\d{7}$/.test(version);
}

/** An entity that was deleted during the trial gets its rows back, however few of its fields have been typed again. */
function withReturns(wanted: WantedSchema, kept: HistoryEntry[], history: HistoryEntry[]): WantedSchema {
  const retiredIn = (entries: HistoryEntry[]): string[] =>
    entries.flatMap(({ steps }) =>
      steps.flatMap((step) => (step.kind === 'describeTable' && step.retired ? [step.origin] : [])),
    );
  const deleted = retiredIn(history.slice(kept.length));
  if (deleted.length === 0) return wanted;
  const { tables } = new History(history).replay();
  const isBack = (name: string): boolean =>
    deleted.includes(name) && !tables.some(({ origin, retired }) => origin === name && !retired);
  const classes = wanted.classes.map((each) =>
    isBack(each.name) ? { ...each, formerName: each.formerName ?? each.name } : each,
  );
  return { ...wanted, classes };
}

function cannotFollow({ migrations, catchUps, notes }: MigrationPlan, last: HistoryEntry | undefined): string[] {
  const follows = [...migrations, ...catchUps].some(({ version }) => version === last?.version);
  return last && !follows ? notes.filter((note) => note.includes(`V${last.version} `)) : [];
}

function removals(root: string, paths: string[]): Write[] {
  return paths.map((path) => writeOver(path, readIfPresent(root, path), undefined)).filter(({ replaces }) => replaces);
}
