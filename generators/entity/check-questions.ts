import type { Questions } from '../../lib/commands/questions.js';
import { UserError } from '../../lib/support/errors.js';
import type { NewElement } from '../../lib/writers/xml-document.js';

function checkElement(condition: string, message: string): NewElement {
  return { name: 'check', attributes: { if: condition, message } };
}

/** Each `--check-if` goes with the `--check-message` at the same position. */
export function checksOfFlags(conditions: string[] = [], messages: string[] = []): NewElement[] {
  if (conditions.length !== messages.length) throw new UserError('Give one --check-message for each --check-if.');
  return conditions.map((condition, index) => checkElement(condition, messages[index] ?? ''));
}

/** Asks for one check after another, until an empty condition. */
export async function askChecks(questions: Questions): Promise<NewElement[]> {
  const checks: NewElement[] = [];
  const conditions = questions.each((count) => ({
    name: 'checkIf',
    message: `${count > 0 ? 'Next condition' : 'What must hold, as in $record.price > 0'} (Enter to finish)`,
  }));
  for await (const condition of conditions)
    checks.push(
      checkElement(condition, await questions.text({ name: 'checkMessage', message: 'Message when it does not' })),
    );
  return checks;
}
