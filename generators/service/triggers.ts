import { SCHEDULE_EXAMPLE, scheduleFault } from '../../lib/check/calls/schedules.js';
import type { Editing } from '../../lib/commands/editing/model-editing.js';
import { choicesOf, splitList } from '../../lib/commands/questions.js';
import type { FlagsOf } from '../../lib/commands/usage.js';
import { UserError } from '../../lib/support/errors.js';
import type { Triggers } from '../../lib/writers/services.js';
import type { usage } from './usage.js';

const SCHEDULE = /^(\w+)\s*=\s*(.*)$/;

/** What runs the operations beside other code: a request, or the clock. */
export async function askTriggers(
  { flags, questions }: Editing<FlagsOf<typeof usage>>,
  operations: { name: string; parameters: unknown[] }[],
): Promise<Triggers> {
  const names = operations.map(({ name }) => name);
  const isGiven = (flags.exposed ?? flags.schedule) !== undefined;
  const asks =
    !isGiven && names.length > 0 && questions.isInDialogue && (await questions.wantsMore('routes, schedules'));
  const exposed = await questions.many({
    name: 'exposed',
    message: 'Operations that answer over HTTP',
    given: asks ? undefined : splitList(flags.exposed ?? ''),
    default: [],
    choices: choicesOf(names),
  });
  const unknown = exposed.find((name) => !names.includes(name));
  if (unknown) throw new UserError(`--exposed: there is no operation "${unknown}".`);

  const schedulable = operations.filter(({ parameters }) => parameters.length === 0).map(({ name }) => name);
  const fault = (answer: string): string | undefined => {
    const [, name, schedule = ''] = SCHEDULE.exec(answer) ?? [];
    if (!name) return 'is not like purge=30 2 * * *';
    return schedulable.includes(name) ? scheduleFault(schedule) : 'names no operation without parameters';
  };
  const asked = questions.each(() => ({
    name: 'schedule',
    message: `Schedule, as in ${schedulable[0] ?? ''}=30 2 * * * (Enter to finish)`,
    fault,
  }));
  const schedules = new Map<string, string>();
  for await (const answer of asks && schedulable.length > 0 ? asked : (flags.schedule ?? [])) {
    const [, name = '', schedule = ''] = SCHEDULE.exec(answer.trim()) ?? [];
    const found = fault(answer.trim());
    if (found) throw new UserError(`--schedule: "${answer}" ${found}; ${SCHEDULE_EXAMPLE}.`);
    schedules.set(name, schedule);
  }
  return { exposed, schedules };
}
