import { type Construction, IvifGenerator } from '../ivif-generator.js';
import { steps } from './steps.js';
import { usage } from './usage.js';

export default class DashboardGenerator extends IvifGenerator {
  constructor(...construction: Construction) {
    super(usage, steps, ...construction);
  }
}
