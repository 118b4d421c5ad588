import { createRequire } from 'node:module';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { DENY_ALL } from '../../model/access.js';
import { scheduledOperations } from '../../model/commands.js';
import type { ModelledService } from '../../model/services.js';
import { errorMessage } from '../../support/errors.js';

interface CronParser {
  CronExpressionParser: { parse(expression: string, options: { tz: string }): { next(): unknown } };
}

export const SCHEDULE_EXAMPLE = '"30 2 * * MON-FRI" is 02:30 on weekdays';

/** What the library here and the one in the application read alike. */
const VALUE = String.raw`(\d+|[A-Z]{3})`;
const ITEM = String.raw`(\*(/\d+)?|${VALUE}-${VALUE}(/\d+)?|\d+/\d+|${VALUE})`;
const FIELD = new RegExp(`^${ITEM}(,${ITEM})*$`, 'i');

/** From the weekday back to the second. */
const LONGEST_STEPS = [7, 12, 31, 23, 59, 59];

export function checkSchedules(services: readonly ModelledService[], diagnostics: Diagnostics): void {
  for (const { operation, schedule } of scheduledOperations(services)) {
    const { span } = operation.schedule ?? operation;
    const fault = scheduleFault(schedule);
    if (fault) diagnostics.report('invalid-value', span, `the schedule "${schedule}" ${fault}`, SCHEDULE_EXAMPLE);
    if (operation.parameters.length > 0)
      diagnostics.report('invalid-command', span, `${operation.name} has parameters, which a schedule cannot give`);
    if (operation.roles?.includes(DENY_ALL))
      diagnostics.report('invalid-command', span, `${operation.name} is denied to all, so it could never run`);
  }
}

/** Completes a sentence that starts with the cron expression. */
export function scheduleFault(schedule: string): string | undefined {
  const fields = schedule.trim().split(/\s+/);
  if (fields.length < 5 || fields.length > 6)
    return 'needs five fields (minute, hour, day, month, weekday), or six with the second first';
  const [day = '', month = '', weekday = ''] = fields.slice(-3);
  const isAny = (field: string): boolean => field === '*' || field === '?';
  const ordinary = [
    ...fields.slice(0, -3),
    month,
    ...[day === 'L' ? '*' : day, weekday].filter((field) => !isAny(field)),
  ];
  const unreadable = ordinary.find((field) => !FIELD.test(field));
  if (unreadable) return `cannot be read at "${unreadable}"`;
  const overstepping = fields
    .toReversed()
    .find((field, index) => field.match(/(?<=\/)\d+/g)?.some((step) => Number(step) > (LONGEST_STEPS[index] ?? 0)));
  if (overstepping) return `has a step in "${overstepping}" that is longer than its field`;
  // Sunday is both the first weekday and the last, and the libraries count on from it differently.
  if (/(^|,)(\d|SUN-\w+)\//i.test(weekday)) return `needs a range of numbers before the step in "${weekday}"`;
  if (!isAny(day) && !isAny(weekday)) return 'names both a day of the month and a weekday, which crons disagree about';
  // Few models need it, and it takes a while to load.
  const { CronExpressionParser } = createRequire(import.meta.url)('cron-parser') as CronParser;
  try {
    CronExpressionParser.parse(fields.join(' '), { tz: 'UTC' }).next();
    return undefined;
  } catch (error) {
    return `is not valid: ${errorMessage(error).replace(/^./, (first) => first.toLowerCase())}`;
  }
}
