import { CommandGenerator } from '../command-generator.js';

export default class FormGenerator extends CommandGenerator {
  protected readonly command = 'form';

  default(): Promise<void> {
    return this.execute();
  }
}
