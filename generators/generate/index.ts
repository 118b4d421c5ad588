import { CommandGenerator } from '../command-generator.js';

export default class GenerateGenerator extends CommandGenerator {
  protected readonly command = 'generate';

  default(): Promise<void> {
    return this.execute();
  }
}
