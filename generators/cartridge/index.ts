import { CommandGenerator } from '../command-generator.js';

export default class CartridgeGenerator extends CommandGenerator {
  protected readonly command = 'cartridge';

  default(): Promise<void> {
    return this.execute();
  }
}
