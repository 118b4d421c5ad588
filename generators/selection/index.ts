import { CommandGenerator } from '../command-generator.js';

export default class SelectionGenerator extends CommandGenerator {
  protected readonly command = 'selection';

  default(): Promise<void> {
    return this.execute();
  }
}
