import { CommandGenerator } from '../command-generator.js';

export default class NewProjectGenerator extends CommandGenerator {
  protected readonly command = 'new';

  default(): Promise<void> {
    return this.execute();
  }
}
