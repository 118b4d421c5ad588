import { CommandGenerator } from '../command-generator.js';

export default class ServiceGenerator extends CommandGenerator {
  protected readonly command = 'service';

  default(): Promise<void> {
    return this.execute();
  }
}
