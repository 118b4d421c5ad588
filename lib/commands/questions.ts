import { didYouMean } from '../diagnostics/diagnostics.js';
import { groupBy } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import type { Choice, Heading, Invocation, Prompt } from './command.js';
import { flagOf } from './usage.js';

const PAGE_SIZE = 15;

export interface Question<T> {
  /** That of its option or argument. A program answers it by this name. */
  name: string;
  message: string;
  /** How the answer is given on the command line, if not by the flag of the same name. */
  flag?: string;
  given?: T;
  default?: T;
  /** Even with a default, only `--yes` answers it when there is no terminal. */
  essential?: boolean;
}

interface TextQuestion extends Question<string> {
  /** Completes a sentence that starts with the answer. */
  fault?: (answer: string) => string | undefined;
}

/** Gets each answer from its flag, else by asking, else from its default. It never waits in vain. */
export class Questions {
  /** Whether anything has been asked. */
  hasAsked = false;

  constructor(private readonly invocation: Invocation) {}

  get canAsk(): boolean {
    return this.invocation.prompter !== undefined && !this.invocation.flags.yes;
  }

  /** Whether a question without a default can be put, as it is even with `--yes`. */
  get canPrompt(): boolean {
    return this.invocation.prompter !== undefined;
  }

  /** A minor question is put only then, so that a command whose flags say all the rest does not stop for it. */
  get isInDialogue(): boolean {
    return this.canAsk && (this.hasAsked || this.invocation.isScripted === true);
  }

  async text(question: TextQuestion): Promise<string> {
    return checked(question, String(await this.answer(question, inputPrompt(question))));
  }

  /** What is typed is not shown, and is taken as it is. */
  async secret({ name, message }: Pick<Question<string>, 'name' | 'message'>): Promise<string> {
    return String(await this.answer({ name, message }, { name, message, type: 'password', mask: true }));
  }

  /** Asks again and again, until an empty answer. A program may give all its answers at once, as a list. */
  async *each(question: (count: number) => TextQuestion): AsyncGenerator<string> {
    for (let count = 0, previous = ''; ; count++) {
      const { fault, ...rest } = question(count);
      const next = { ...rest, default: '', fault: (typed: string) => (typed === '' ? undefined : fault?.(typed)) };
      const answer = await this.answer(next, inputPrompt(next));
      if (Array.isArray(answer)) {
        for (const item of answer) yield checked(question(count++), String(item));
        return;
      }
      // A program gives the same answer each time.
      const text = String(answer).trim();
      if (text === '' || (this.invocation.isScripted && text === previous)) return;
      yield (previous = checked(next, text));
    }
  }

  async choose<T extends string>(question: Question<string> & { choices: (Choice & { value: T })[] }): Promise<T> {
    const { name, message, choices } = question;
    const common = { name, message, default: question.default, pageSize: PAGE_SIZE };
    const matching = (term = ''): Choice[] => choices.filter((choice) => matches(choice, term));
    const prompt: Prompt =
      choices.length > PAGE_SIZE * 1.5
        ? { ...common, type: 'search', message: `${message} (type to search)`, source: matching }
        : { ...common, type: 'select', choices, loop: false };
    const answer = String(await this.answer(question, prompt));
    const values = choices.map(({ value }) => value);
    const chosen = values.find((value) => value === answer);
    if (chosen !== undefined) return chosen;
    const all = `it takes ${values.slice(0, PAGE_SIZE).join(', ')}${values.length > PAGE_SIZE ? ', …' : '.'}`;
    throw new UserError(`${flagFor(question)}: there is no "${answer}"; ${didYouMean(answer, values) ?? all}`);
  }

  /** A long list is first narrowed by a search. What is ticked stays in it. */
  async many(question: Question<string[]> & { choices: Choice[]; required?: boolean }): Promise<string[]> {
    const { name, message, required = false } = question;
    const found = (term: string): Choice[] =>
      question.choices.filter((choice) => choice.checked === true || matches(choice, term));
    const isLong = question.choices.length > PAGE_SIZE * 2 && !this.invocation.isScripted;
    const choices = found(
      await this.text({
        name: 'search',
        message: `${message}: search (Enter for all)`,
        given: isLong && question.given === undefined && this.canAsk ? undefined : '',
        default: '',
        fault: (term) => (term === '' || found(term).length > 0 ? undefined : 'matches nothing'),
      }),
    );
    const answer = await this.answer(question, {
      name,
      message,
      type: 'checkbox',
      choices: withHeadings(choices),
      default: choices.filter((choice) => choice.checked).map(({ value }) => value),
      required,
      pageSize: PAGE_SIZE,
      loop: false,
    });
    return Array.isArray(answer) ? answer.map(String) : splitList(String(answer));
  }

  async confirm(question: Question<boolean> & { default: boolean }): Promise<boolean> {
    const { name, message } = question;
    return (await this.answer(question, { name, message, type: 'confirm', default: question.default })) === true;
  }

  /** Whether to go on to the questions that few people need. */
  async wantsMore(topics: string): Promise<boolean> {
    return (
      this.invocation.isScripted ?? this.confirm({ name: 'more', message: `More options (${topics})?`, default: false })
    );
  }

  private async answer(question: Question<unknown>, prompt: Prompt): Promise<unknown> {
    const { prompter, flags } = this.invocation;
    if (question.given !== undefined) return question.given;
    if (prompter && (!flags.yes || question.default === undefined)) {
      this.hasAsked = true;
      const answer = await prompter(prompt);
      if (answer === undefined) throw new UserError(`The question "${question.name}" got no answer.`);
      return answer;
    }
    if (question.default !== undefined && (flags.yes || !question.essential)) return question.default;
    const orDefault = question.default === undefined ? '' : ', or --yes for the default';
    throw new UserError(`There is no terminal to ask "${question.message}" at. Give ${flagFor(question)}${orDefault}.`);
  }
}

export function choicesOf<T extends string>(values: readonly T[]): (Choice & { value: T })[] {
  return values.map((value) => ({ name: value, value }));
}

/** Choices with what each of them means in a second column. */
export function explained<T extends string>(meanings: [T, string][]): (Choice & { value: T })[] {
  const width = Math.max(...meanings.map(([value]) => value.length));
  return meanings.map(([value, meaning]) => ({ value, name: `${value.padEnd(width)}  ${meaning}`, short: value }));
}

export function splitList(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

function flagFor({ name, flag }: Question<unknown>): string {
  return flag ?? flagOf(name);
}

function faultOf({ fault }: TextQuestion, answer: string): string | undefined {
  const found = fault?.(answer.trim());
  return found && (answer.trim() === '' ? 'an answer is needed' : `"${answer.trim()}" ${found}`);
}

function inputPrompt(question: TextQuestion): Prompt {
  const { name, message } = question;
  const validate = (typed: string): string | true => faultOf(question, typed) ?? true;
  return { name, message, type: 'input', default: question.default, validate };
}

/** Flags and programs do not go through the prompt's own validation. */
function checked(question: TextQuestion, answer: string): string {
  const fault = faultOf(question, answer);
  if (fault) throw new UserError(`${flagFor(question)}: ${fault}.`);
  return answer.trim();
}

function withHeadings(choices: Choice[]): (Choice | Heading)[] {
  return [...groupBy(choices, ({ group }) => group)].flatMap(([group, members]) =>
    group ? [{ type: 'separator' as const, separator: group }, ...members] : members,
  );
}

function matches({ name }: Choice, term: string): boolean {
  return name.toLowerCase().includes(term.toLowerCase());
}
