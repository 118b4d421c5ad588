import { errorMessage } from '../support/errors.js';
import type { Cartridge, CartridgeInput, OutputFile } from './cartridge.js';
import { controllersCartridge } from './controllers/cartridge.js';
import { editorsCartridge } from './editors/cartridge.js';
import { entitiesCartridge } from './entities/cartridge.js';
import { migrationsCartridge } from './migrations/cartridge.js';
import { quarkusCartridge } from './quarkus/cartridge.js';
import { serverCartridge } from './server/cartridge.js';
import { vueCartridge } from './vue/cartridge.js';

const SERVER_CARTRIDGES = { quarkus: quarkusCartridge };
const UI_CARTRIDGES = { vue: vueCartridge };

export function cartridgesFor({ project }: CartridgeInput): Cartridge[] {
  return [
    entitiesCartridge,
    serverCartridge,
    controllersCartridge,
    migrationsCartridge,
    editorsCartridge,
    SERVER_CARTRIDGES[project.server],
    UI_CARTRIDGES[project.ui],
  ];
}

export function runCartridges(input: CartridgeInput, cartridges = cartridgesFor(input)): OutputFile[] {
  return cartridges.flatMap((cartridge) => {
    try {
      return cartridge.generate(input);
    } catch (cause) {
      throw new Error(`The cartridge "${cartridge.name}" failed: ${errorMessage(cause)}`, { cause });
    }
  });
}
