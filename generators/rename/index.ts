import { CommandGenerator } from '../command-generator.js';

export default class RenameGenerator extends CommandGenerator {
  protected readonly command = 'rename';

  default(): Promise<void> {
    return this.execute();
  }
}
