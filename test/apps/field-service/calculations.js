import { describeChecks } from '../calculations/checks.js';
import { describeComputedFields } from '../calculations/computed.js';
import { describeNumbers } from '../calculations/numbers.js';
import { describeScreens } from '../calculations/screens.js';

export const usesBrowser = true;

export default function describeCalculations(app) {
  describeNumbers(app);
  describeComputedFields(app);
  describeChecks(app);
  if (app.hasScreens) describeScreens(app);
}
