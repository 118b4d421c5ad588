import { t } from '../language/texts';
import { type ImportLayout, type ImportQuestion, type ImportReport, type Progress, sendFile } from './import-request';

/** The server's limit. It would cut off a larger file while it is being sent. */
const LARGEST_FILE_MB = 32;

/** One import: the file, what the user has said about it, and what the server makes of both. */
export class ImportState {
  fileName = '';
  layout?: ImportLayout;
  report?: ImportReport;
  progress?: Progress;
  activity?: 'checking' | 'importing';
  failure = '';
  /** Those about values. They stay once they are answered, so that an answer can be changed. */
  questions: ImportQuestion[] = [];
  /** The parameters of the request. */
  choices: Record<string, string | undefined> = {};
  private file?: Blob;
  private running?: AbortController;

  constructor(
    private readonly grid: string,
    private readonly filter: unknown,
  ) {}

  get isReady(): boolean {
    const { report } = this;
    if (!report || this.activity || report.errors?.length || report.questions?.length) return false;
    return report.created + report.updated > 0;
  }

  /** What the server asks about the sheet or the columns. */
  doubtsAbout(name: string): string[] {
    return (this.report?.questions ?? []).filter((each) => each.name === name).map(({ message }) => message);
  }

  async open(file: File): Promise<void> {
    this.stop();
    Object.assign(this, { fileName: file.name, layout: undefined, report: undefined, questions: [], choices: {} });
    this.failure = '';
    if (file.size > LARGEST_FILE_MB * 1024 * 1024) {
      this.failure = t('The file is larger than {count} MB.', { count: LARGEST_FILE_MB });
      return;
    }
    // A copy, so that what is imported is what was checked, even if the file is saved again meanwhile.
    this.file = new Blob([await file.arrayBuffer()]);
    await this.send('checking');
  }

  choose(choices: ImportState['choices']): void {
    Object.assign(this.choices, choices);
    void this.send('checking');
  }

  /** Another sheet or header has other columns. */
  chooseTable(choices: ImportState['choices']): void {
    this.questions = [];
    this.choose({ columns: undefined, updateBy: undefined, decimal: undefined, dates: undefined, ...choices });
  }

  /** A field takes one column, so the one that had it lets it go. */
  match(index: number, key: string): void {
    const columns = this.layout?.columns ?? [];
    for (const [at, column] of columns.entries())
      if (at === index || column.field === key) column.field = at === index ? key || null : null;
    const fields = columns.map(({ field }) => field);
    const { updateBy } = this.choices;
    const keepsKey = updateBy?.split(',').every((field) => fields.includes(field));
    this.choose({ columns: JSON.stringify(fields), updateBy: keepsKey ? updateBy : undefined });
  }

  /** Gives the report if the rows were stored. */
  async run(): Promise<ImportReport | undefined> {
    const report = await this.send('importing');
    return report?.errors?.length ? undefined : report;
  }

  /** The server then rolls back what it has written. */
  stop(): void {
    this.running?.abort();
    this.activity = undefined;
  }

  private async send(activity: NonNullable<ImportState['activity']>): Promise<ImportReport | undefined> {
    this.stop();
    const { signal } = (this.running = new AbortController());
    Object.assign(this, { activity, failure: '', progress: undefined });
    const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    const query = { ...this.choices, zone, filter: this.filter, preview: activity === 'checking' };
    try {
      this.report = await sendFile(this.grid, this.file ?? new Blob(), query, signal, ({ layout, progress }) => {
        this.layout = layout ?? this.layout;
        this.progress = progress;
      });
      this.keepQuestions(this.report.questions ?? []);
    } catch (error) {
      if (signal.aborted) return undefined;
      [this.report, this.failure] = [undefined, (error as Error).message];
    }
    this.activity = undefined;
    return this.report;
  }

  private keepQuestions(asked: ImportQuestion[]): void {
    const answered = this.questions.filter(({ name }) => this.choices[name]);
    const all = [...answered, ...asked.filter(({ name }) => name === 'decimal' || name === 'dates')];
    this.questions = all.sort((one, other) => other.name.localeCompare(one.name));
  }
}
