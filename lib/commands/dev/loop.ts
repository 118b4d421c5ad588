import { INSTALL_SCRIPT } from '../../cartridges/web/project.js';
import { errorMessage, ExitCode, UserError } from '../../support/errors.js';
import type { Invocation } from '../command.js';
import { contentsOf } from '../running/fingerprints.js';
import { welcome } from '../running/welcome.js';
import { Stopped } from './background.js';
import { type Generation, type Generations, MODEL_FILES } from './generations.js';
import type { Pages } from './pages.js';
import { type DevServer, type Outcome, SERVER_FILES, type Surroundings } from './server.js';

const PACKAGE_FILES = ['package.json', 'package-lock.json'];
const VITE_CONFIGURATION = 'vite.config.ts';

/** Vite watches the front end itself. */
export const WATCHED = [...MODEL_FILES, ...SERVER_FILES, ...PACKAGE_FILES, VITE_CONFIGURATION];

/** Brings the generated code, the server and the pages up to date with what has been saved. */
export class Loop {
  private generation: Generation = { notes: [] };
  private outcome?: Outcome;
  private packages?: { state: string; fault?: string };
  private told?: string;
  private isWelcomed = false;

  constructor(
    private readonly parts: { generations: Generations; server: DevServer; pages: Pages },
    private readonly surroundings: Surroundings,
    private readonly port: number,
    private readonly invocation: Invocation,
  ) {}

  async turn(): Promise<void> {
    const { generations, server, pages } = this.parts;
    const started = performance.now();
    const before = { generation: this.generation, outcome: this.outcome };
    const work = this.generate().then(() => Promise.all([this.refreshServer(), this.refreshPackages()]));
    pages.holdRequestsUntil(work);
    const [hasMoved] = await work;
    // What was held back for want of a database to ask may be harmless.
    if (generations.consent.isAwaited && hasMoved) return this.turn();

    if (!this.isWelcomed && !this.outcome?.fault) {
      server.warmUp();
      await this.refreshServer();
    }

    const fault = this.generation.fault ?? this.outcome?.fault ?? this.packages?.fault;
    const { out, err } = this.invocation;
    const isNews = this.generation !== before.generation || this.outcome !== before.outcome;
    if (fault !== this.told) pages.show(fault);
    if (fault !== undefined && (fault !== this.told || this.outcome !== before.outcome)) err(`\n${fault}\n`);
    this.told = fault;
    if (!this.isWelcomed && !this.outcome?.fault) {
      this.isWelcomed = true;
      out(welcome(this.port, server.password));
    } else if (fault === undefined && isNews)
      out(`Up to date in ${((performance.now() - started) / 1000).toFixed(1)} s.`);
  }

  private async generate(): Promise<void> {
    const { generations } = this.parts;
    if (!generations.isDue) return;
    const known = this.generation.notes;
    this.generation = await generations.generate();
    for (const note of this.generation.notes) if (!known.includes(note)) this.invocation.err(note);
  }

  /** Tells whether the database is in another state now. */
  private async refreshServer(): Promise<boolean> {
    const { generations, server } = this.parts;
    const outcome = await server.refresh(generations.migrations);
    const isNew = outcome !== this.outcome;
    this.outcome = outcome;
    if (outcome.failedMigration) generations.trial.hasFailedOn(outcome.failedMigration);
    return !outcome.fault && (generations.trial.hasRun() || isNew);
  }

  private async refreshPackages(): Promise<void> {
    const { project, background, print } = this.surroundings;
    const state = (): string =>
      contentsOf(project.root, [...PACKAGE_FILES, ...(this.packages?.fault ? [VITE_CONFIGURATION] : [])]);
    if (this.packages?.state === state()) return;
    try {
      await this.parts.pages.start(async () => {
        if ((await background.start(process.execPath, [INSTALL_SCRIPT], {}, print).ended) !== 0)
          throw new UserError('The web dependencies could not be installed; npm has said why.', ExitCode.faults);
      });
      this.packages = { state: '' };
    } catch (error) {
      if (error instanceof Stopped) throw error;
      this.packages = { state: '', fault: errorMessage(error) };
    }
    this.packages.state = state();
  }
}
