import { CommandGenerator } from '../command-generator.js';

export default class ControllerGenerator extends CommandGenerator {
  protected readonly command = 'controller';

  default(): Promise<void> {
    return this.execute();
  }
}
