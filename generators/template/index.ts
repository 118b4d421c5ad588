import { CommandGenerator } from '../command-generator.js';

export default class TemplateGenerator extends CommandGenerator {
  protected readonly command = 'template';

  default(): Promise<void> {
    return this.execute();
  }
}
