import { CommandGenerator } from '../command-generator.js';

export default class RemoveGenerator extends CommandGenerator {
  protected readonly command = 'remove';

  default(): Promise<void> {
    return this.execute();
  }
}
