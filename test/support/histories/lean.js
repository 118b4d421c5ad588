import { editorsCartridge } from '../../../dist/lib/cartridges/editors/cartridge.js';
import { quarkusCartridge } from '../../../dist/lib/cartridges/quarkus/cartridge.js';
import { serverCartridge } from '../../../dist/lib/cartridges/server/cartridge.js';
import { vueCartridge } from '../../../dist/lib/cartridges/vue/cartridge.js';

const RUNTIME = /\/(com\/iorga\/ivif|webapp\/ivif|schemas)\/|^package-lock\.json$/;

/**
 * Has this process generate projects without the copies of the runtime, until the function that it gives is called. No
 * history changes them, and they are most of what git and the generator would have to read.
 */
export function withoutRuntime() {
  const originals = [editorsCartridge, quarkusCartridge, serverCartridge, vueCartridge].map((each) => [
    each,
    each.generate,
  ]);
  for (const [cartridge, generate] of originals)
    cartridge.generate = (input) => generate(input).filter(({ path }) => !RUNTIME.test(path));
  return () => {
    for (const [cartridge, generate] of originals) cartridge.generate = generate;
  };
}
