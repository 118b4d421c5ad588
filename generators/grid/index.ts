import { CommandGenerator } from '../command-generator.js';

export default class GridGenerator extends CommandGenerator {
  protected readonly command = 'grid';

  default(): Promise<void> {
    return this.execute();
  }
}
