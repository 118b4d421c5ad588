import { didYouMean } from '../diagnostics/diagnostics.js';
import { UserError } from '../support/errors.js';
import type { Choice, Invocation, Prompt } from './command.js';

const PAGE_SIZE = 15;

interface Question<T> {
  message: string;
  /** How the answer is given on the command line. */
  flag: string;
  given?: T;
  default?: T;
  /** Even with a default, only `--yes` answers it when there is no terminal. */
  essential?: boolean;
}

/** Gets each answer from its flag, else from the person at the terminal, else from its default. It never waits in vain. */
export class Questions {
  /** Whether a person has answered anything. */
  hasAsked = false;

  constructor(private readonly invocation: Invocation) {}

  get canAsk(): boolean {
    return this.invocation.prompter !== undefined && !this.invocation.flags.yes;
  }

  /** `fault` completes a sentence that starts with the answer. */
  async text(question: Question<string> & { fault?: (answer: string) => string | undefined }): Promise<string> {
    const faultOf = (answer: string): string | undefined => {
      const fault = question.fault?.(answer.trim());
      return fault && `"${answer.trim()}" ${fault}`;
    };
    const answer = await this.answer(question, {
      name: 'answer',
      message: question.message,
      type: 'input',
      default: question.default,
      validate: (typed) => faultOf(typed) ?? true,
    });
    const fault = faultOf(answer);
    if (fault) throw new UserError(`${question.flag}: ${fault}.`);
    return answer.trim();
  }

  async choose<T extends string>(question: Question<string> & { choices: (Choice & { value: T })[] }): Promise<T> {
    const { message, choices, flag } = question;
    const matching = (term = ''): Choice[] => choices.filter((choice) => matches(choice, term));
    const prompt: Prompt =
      choices.length > PAGE_SIZE * 1.5
        ? { name: 'answer', message, type: 'search', source: matching, pageSize: PAGE_SIZE }
        : {
            name: 'answer',
            message,
            type: 'select',
            choices,
            default: question.default,
            pageSize: PAGE_SIZE,
            loop: false,
          };
    const answer = await this.answer(question, prompt);
    const values = choices.map(({ value }) => value);
    const chosen = values.find((value) => value === answer);
    if (chosen !== undefined) return chosen;
    throw new UserError(
      `${flag}: there is no "${answer}"; ${didYouMean(answer, values) ?? `it takes ${values.slice(0, PAGE_SIZE).join(', ')}${values.length > PAGE_SIZE ? ', …' : '.'}`}`,
    );
  }

  /** A long list is first narrowed by a search. What is ticked stays in it. */
  async many(question: Question<string[]> & { choices: Choice[]; required?: boolean }): Promise<string[]> {
    const { message, required = false, flag } = question;
    const isLong = question.given === undefined && this.canAsk && question.choices.length > PAGE_SIZE * 2;
    const found = (term: string): Choice[] =>
      question.choices.filter((choice) => choice.checked === true || matches(choice, term));
    const fault = (term: string): string | undefined => (found(term).length > 0 ? undefined : 'matches nothing');
    const choices = found(
      isLong ? await this.text({ message: `${message}: search (Enter for all)`, flag, default: '', fault }) : '',
    );
    return this.answer(question, {
      name: 'answer',
      message,
      type: 'checkbox',
      choices,
      required,
      pageSize: PAGE_SIZE,
      loop: false,
    });
  }

  confirm(question: Question<boolean> & { default: boolean }): Promise<boolean> {
    return this.answer(question, {
      name: 'answer',
      message: question.message,
      type: 'confirm',
      default: question.default,
    });
  }

  private async answer<T>(question: Question<T>, prompt: Prompt): Promise<T> {
    const { prompter, flags } = this.invocation;
    if (question.given !== undefined) return question.given;
    if (prompter && (!flags.yes || question.default === undefined)) {
      this.hasAsked = true;
      return (await prompter(prompt)) as T;
    }
    if (question.default !== undefined && (flags.yes || !question.essential)) return question.default;
    const orDefault = question.default === undefined ? '' : ', or --yes for the default';
    throw new UserError(`There is no terminal to ask "${question.message}" at. Give ${question.flag}${orDefault}.`);
  }
}

export function choicesOf<T extends string>(values: readonly T[]): (Choice & { value: T })[] {
  return values.map((value) => ({ name: value, value }));
}

function matches({ name }: Choice, term: string): boolean {
  return name.toLowerCase().includes(term.toLowerCase());
}
