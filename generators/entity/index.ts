import { CommandGenerator } from '../command-generator.js';

export default class EntityGenerator extends CommandGenerator {
  protected readonly command = 'entity';

  default(): Promise<void> {
    return this.execute();
  }
}
