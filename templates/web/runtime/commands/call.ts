import { RequestError, respond, showFailure } from '../api';
import { catalogue } from '../catalogue';
import type { Button, CallDefinition, RowContext, Values } from '../definitions';
import { reactive, redrawSoon } from '../framework';
import { dismissAlert, messageService } from '../messages/messages';
import type { Navigation } from '../navigation';
import { checkRows, focusFirstFault } from '../rows/saving';
import { settleEdits } from '../rows/settling';
import { confirmLeaving } from '../rows/unsaved';
import { sentence } from '../values/validate';
import { argumentOf } from './parts';
import { Questions } from './questions';
import { addressOf, download, showResult } from './results';

/** A grid or a form, as its actions see it. */
export interface ActingView {
  readonly hasEdits: boolean;
  readonly context: RowContext | undefined;
  navigation(): Navigation;
  isDisabled(button: Button): boolean;
  save(): Promise<void>;
  /** Reads its records again, and drops any edits. */
  refresh(): Promise<void>;
}

/** There is one call at a time, so that a double click cannot run an operation twice. */
export const calls = reactive({}) as { current?: Call };

/** One use of an action that calls an operation, from the click to the refreshed view. */
export class Call {
  readonly questions: Questions;
  isRunning = false;
  /** What the dialog says of a refusal that belongs to none of its fields. */
  failure = '';

  constructor(
    readonly definition: CallDefinition,
    private readonly given: Values,
    private readonly view: () => ActingView,
  ) {
    this.questions = new Questions(
      definition,
      (definition.parameters ?? []).filter(({ name }) => !(name in given)),
    );
  }

  get hasDialog(): boolean {
    return this.questions.all.length > 0;
  }

  end(): void {
    calls.current = undefined;
    redrawSoon();
  }

  async run(): Promise<void> {
    await settleEdits();
    if (this.isRunning || !checkRows([this.questions.row])) return;
    [this.isRunning, this.failure] = [true, ''];
    const { hash } = location;
    try {
      const { response, messages } = await respond(this.definition.route, { body: this.body() });
      await this.finish(response, messages.length > 0, hash);
    } catch (error) {
      await this.refuse(error);
    } finally {
      this.isRunning = false;
      void focusFirstFault();
    }
  }

  private body(): Values {
    const passed = (this.definition.parameters ?? [])
      .filter(({ name }) => name in this.given)
      .map((parameter) => [parameter.name, argumentOf(parameter, this.given[parameter.name])]);
    return { ...Object.fromEntries(passed), ...this.questions.answers };
  }

  private async finish(response: Response, isAnnounced: boolean, hash: string): Promise<void> {
    const { definition } = this;
    const isFile = definition.downloads && (await download(response));
    const result: unknown = isFile ? undefined : await response.json();
    if (!showResult(definition, result) && !isAnnounced && !isFile)
      messageService.addAlertMessage({ level: 'success', message: `${definition.title}: done.` });
    // The user may have gone elsewhere during a long operation.
    if (location.hash === hash) {
      const view = this.view();
      const address = addressOf(definition, result, view.navigation());
      if (!address || view.hasEdits) await view.refresh();
      if (address) await view.navigation().go(address);
    }
    this.end();
  }

  /** The dialog stays while other answers could help. */
  private async refuse(error: unknown): Promise<void> {
    const { status = 0, errors = [] } = error instanceof RequestError ? error : {};
    const others = this.questions.refuse(errors);
    const faults = others.map(({ field, message }) =>
      status === 400 ? `${sentence(field ?? '')} ${message}.` : message,
    );
    const message = errors.length > 0 ? faults.join(' ') : (error as Error).message;
    const isOutdated = others.length > 0 && (status === 404 || status === 409);
    if (this.hasDialog && !isOutdated && status !== 401) {
      dismissAlert(message);
      this.failure = message;
      return;
    }
    showFailure(errors.length > 0 ? new Error(message) : error);
    if (isOutdated) await this.view().refresh();
    this.end();
  }
}

/** What `$action(name)({…})` does. */
export async function runAction(name: string, given: Values, view: ActingView): Promise<void> {
  const definition = catalogue.action(name)?.call;
  if (!definition) return view.navigation().openAction(name, given);
  if (!(await confirmLeaving()) || calls.current) return;
  const call = reactive(new Call(definition, given, () => view)) as Call;
  calls.current = call;
  if (call.hasDialog) return;
  const { title, confirm } = definition;
  if (confirm && !(await messageService.confirm(title, confirm, title))) call.end();
  else await call.run();
}

/** An operation works on what is stored, so a button that calls one saves the view's edits first. */
export async function press(button: Button, view: ActingView): Promise<void> {
  if (button.actions?.some((name) => catalogue.action(name)?.call)) {
    await settleEdits();
    if (view.hasEdits) await view.save();
    if (view.hasEdits || view.isDisabled(button)) return;
  }
  if (view.context) button.run?.(view.context);
}
