import { CommandGenerator } from '../command-generator.js';

export default class ActionGenerator extends CommandGenerator {
  protected readonly command = 'action';

  default(): Promise<void> {
    return this.execute();
  }
}
