import { sha256 } from '../../support/names.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { readFromDisk } from '../../workspace/disk.js';
import { listMigrations } from '../migrations/listing.js';

/** What is typed into the terminal of `ivif dev`. */
export const ANSWER = 'yes';

/** Holds a change back until the user has answered it. An answer counts only for what was shown. */
export class Consent {
  private shown?: string;
  private given?: string;
  private ownScripts: Map<string, string>;

  constructor(private readonly root: string) {
    this.ownScripts = this.readOwnScripts();
  }

  get isAwaited(): boolean {
    return this.shown !== undefined;
  }

  give(): void {
    this.given = this.shown;
  }

  toLosses(losses: string[]): void {
    if (losses.length === 0) return;
    const message = [
      'This change of the model can lose data:',
      ...losses.map((loss) => `  ${loss}`),
      `Nothing was written. Go on editing, or type "${ANSWER}" into the terminal of "ivif dev" to accept it.`,
    ].join('\n');
    this.require(message, message);
  }

  /** Half of a statement may be a statement too, so the user's SQL does not run on being saved. */
  toOwnMigrations(): void {
    const now = this.readOwnScripts();
    const changed = [...now].filter(([path, hash]) => this.ownScripts.get(path) !== hash);
    if (changed.length > 0)
      this.require(
        JSON.stringify(changed),
        [
          'A migration of yours runs only once:',
          ...changed.map(([path]) => `  ${path}`),
          `When it is finished, type "${ANSWER}" into the terminal of "ivif dev".`,
        ].join('\n'),
      );
    this.ownScripts = now;
  }

  /** Before each generation. */
  forgetQuestion(): void {
    this.shown = undefined;
  }

  private require(question: string, message: string): void {
    const isGiven = this.given === question;
    this.given = undefined;
    if (isGiven) return;
    this.shown = question;
    throw new UserError(message, ExitCode.faults);
  }

  private readOwnScripts(): Map<string, string> {
    const open = listMigrations(this.root).filter(({ isOwn, isCommitted }) => isOwn && !isCommitted);
    const hashOf = (path: string): string => sha256(readFromDisk(this.root, path) ?? '');
    return new Map(open.flatMap(({ paths }) => paths.map((path) => [path, hashOf(path)])));
  }
}
