import { FOLDERS } from '../cartridges/cartridge.js';
import type { Extensions } from '../cartridges/registry.js';
import { templatePaths } from '../cartridges/templates.js';
import { didYouMean } from '../diagnostics/diagnostics.js';
import { ExitCode, UserError } from '../support/errors.js';
import { loadCartridge } from './added-cartridges.js';
import { filesUnder, readIfPresent } from './disk.js';
import type { Project } from './project.js';

/** Hidden files, and the backups that editors leave. */
const IGNORED = /(^|\/)\.|~$/;

/** The project's own cartridges and templates. */
export async function loadExtensions({ root, settings }: Project): Promise<Extensions> {
  const folder = `${FOLDERS.templates}/`;
  const files = new Map(filesUnder(root, FOLDERS.templates).map((path) => [path, readIfPresent(root, path)]));

  const known = files.size > 0 ? templatePaths() : [];
  const templates = new Map<string, string>();
  for (const [path, content] of files) {
    const name = path.slice(folder.length);
    if (!content || IGNORED.test(name)) continue;
    if (!known.includes(name))
      throw new UserError(
        `${path} overrides no template; ${didYouMean(name, known) ?? '"ivif template" lists them.'}\nNothing was written.`,
        ExitCode.faults,
      );
    templates.set(
      name,
      content
        .toString()
        .replace(/^\uFEFF/, '')
        .replaceAll('\r\n', '\n'),
    );
  }
  const cartridges = await Promise.all((settings.cartridges ?? []).map((specifier) => loadCartridge(root, specifier)));
  return { templates, cartridges };
}
