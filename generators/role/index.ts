import { CommandGenerator } from '../command-generator.js';

export default class RoleGenerator extends CommandGenerator {
  protected readonly command = 'role';

  default(): Promise<void> {
    return this.execute();
  }
}
