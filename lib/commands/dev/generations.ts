import { FOLDERS } from '../../cartridges/cartridge.js';
import { errorMessage, ExitCode, UserError } from '../../support/errors.js';
import { STATE } from '../../workspace/disk.js';
import { findProject, type Project, SETTINGS_FILE } from '../../workspace/project.js';
import type { Invocation } from '../command.js';
import { regenerate } from '../regeneration/regenerate.js';
import { contentsOf } from '../running/fingerprints.js';
import { Consent } from './consent.js';
import { Trial } from './trial.js';
import type { AskDatabase } from './values-at-risk.js';

export const MODEL_FILES = [FOLDERS.model, FOLDERS.templates, SETTINGS_FILE];
const HISTORY_FILES = [STATE.schema, FOLDERS.migrations];

export interface Generation {
  /** Why nothing was written. */
  fault?: string;
  /** Warnings, and what the change means for the rows. */
  notes: string[];
}

/** Regenerates a project whose model is being typed. It asks nothing, and leaves one migration. */
export class Generations {
  readonly consent: Consent;
  readonly trial: Trial;
  /** What the development database is to run. */
  migrations: Map<string, string>;
  private generated?: { model: string; history: string };

  constructor(
    private readonly project: Project,
    ask: AskDatabase,
  ) {
    this.consent = new Consent(project.root);
    this.trial = new Trial(project.root, this.consent, ask);
    this.trial.look();
    this.migrations = this.trial.scripts();
  }

  /** After a fault it is always due, since a conflict is mended in another file than the model. */
  get isDue(): boolean {
    const { generated } = this;
    return generated?.model !== this.state(MODEL_FILES) || generated.history !== this.state(HISTORY_FILES);
  }

  async generate(): Promise<Generation> {
    const { root, settings } = this.project;
    const notes: string[] = [];
    const invocation: Invocation = { args: [], flags: {}, cwd: root, out() {}, err: (text) => notes.push(text) };
    const model = this.state(MODEL_FILES);
    this.generated = undefined;
    this.consent.forgetQuestion();
    try {
      const project = findProject(root);
      if (project.settings.server !== settings.server)
        throw new UserError('The project has another server now. Start "ivif dev" again.', ExitCode.faults);
      this.consent.toOwnMigrations();
      try {
        await regenerate(project, invocation, [], { planning: (...args) => this.trial.plan(...args) });
        this.trial.confirm();
      } finally {
        // Another command may have generated since, and the server then needs its migration.
        this.trial.look();
        this.migrations = this.trial.scripts();
      }
    } catch (error) {
      const reason = error instanceof Error && !(error instanceof UserError) ? error.stack : errorMessage(error);
      return { fault: [...notes, reason].join('\n'), notes: [] };
    }
    this.generated = { model, history: this.state(HISTORY_FILES) };
    return { notes };
  }

  private state(paths: string[]): string {
    return contentsOf(this.project.root, paths, (path) => path === `${FOLDERS.migrations}/local`);
  }
}
