import type { Command } from '../commands/command.js';
import { CHECK_USAGE, MODEL_USAGE } from '../commands/inspection/usage.js';
import { MIGRATION_USAGE } from '../commands/migrations/usage.js';
import { DEV_USAGE, RUN_USAGE, SAMPLE_USAGE } from '../commands/running/usage.js';
import type { Steps } from '../commands/steps.js';
import type { Usage } from '../commands/usage.js';
import { LSP_USAGE } from '../lsp/usage.js';

/** A command's code is loaded only when it runs, since loading is most of a short run. */
export interface Entry {
  usage(): Promise<Usage> | Usage;
  load(): Promise<{ run: Command }>;
}

/** A folder of `generators`. Its `index` is Yeoman's way in, and is not loaded. */
function generator(folder: string): Entry {
  return {
    usage: async () => ((await import(`../../generators/${folder}/usage.js`)) as { usage: Usage }).usage,
    async load() {
      const [{ steps }, { runSteps }] = await Promise.all([
        import(`../../generators/${folder}/steps.js`) as Promise<{ steps: Steps }>,
        import('../commands/steps.js'),
      ]);
      return { run: (invocation) => runSteps(steps, invocation) };
    },
  };
}

/** In the order in which help lists them. */
export const COMMANDS: Record<string, Entry> = {
  new: generator('app'),
  entity: generator('entity'),
  selection: generator('selection'),
  relation: generator('relation'),
  grid: generator('grid'),
  form: generator('form'),
  dashboard: generator('dashboard'),
  action: generator('action'),
  command: generator('command'),
  transition: generator('transition'),
  controller: generator('controller'),
  service: generator('service'),
  role: generator('role'),
  rename: generator('rename'),
  remove: generator('remove'),
  import: generator('import'),
  generate: generator('generate'),
  migration: { usage: () => MIGRATION_USAGE, load: () => import('../commands/migrations/command.js') },
  cartridge: generator('cartridge'),
  template: generator('template'),
  check: { usage: () => CHECK_USAGE, load: () => import('../commands/inspection/check.js') },
  model: { usage: () => MODEL_USAGE, load: () => import('../commands/inspection/model.js') },
  dev: { usage: () => DEV_USAGE, load: () => import('../commands/dev/command.js') },
  sample: { usage: () => SAMPLE_USAGE, load: () => import('../commands/sample/command.js') },
  run: { usage: () => RUN_USAGE, load: () => import('../commands/running/run.js') },
  lsp: { usage: () => LSP_USAGE, load: () => import('../lsp/command.js') },
};
