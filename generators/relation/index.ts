import { CommandGenerator } from '../command-generator.js';

export default class RelationGenerator extends CommandGenerator {
  protected readonly command = 'relation';

  default(): Promise<void> {
    return this.execute();
  }
}
