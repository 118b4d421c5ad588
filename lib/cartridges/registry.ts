import { errorMessage, ExitCode, UserError } from '../support/errors.js';
import { angularJsCartridge } from './angularjs/cartridge.js';
import { calculationsCartridge } from './calculations/cartridge.js';
import type { Cartridge, CartridgeInput, OutputFile } from './cartridge.js';
import { classicCartridge, returningSavedLists } from './classic/cartridge.js';
import { commandsCartridge } from './commands/cartridge.js';
import { controllersCartridge } from './controllers/cartridge.js';
import { dashboardsCartridge } from './dashboards/cartridge.js';
import { editorsCartridge } from './editors/cartridge.js';
import { entitiesCartridge } from './entities/cartridge.js';
import { languagesCartridge } from './translations/cartridge.js';
import { migrationsCartridge } from './migrations/cartridge.js';
import { quarkusCartridge } from './quarkus/cartridge.js';
import { querydslCartridge } from './querydsl/cartridge.js';
import { schedulesCartridge } from './schedules/cartridge.js';
import { serverCartridge } from './server/cartridge.js';
import { shippingCartridge } from './shipping/cartridge.js';
import { withTemplates } from './templates.js';
import { vueCartridge } from './vue/cartridge.js';
import { wildflyCartridge } from './wildfly/cartridge.js';
import { workflowsCartridge } from './workflows/cartridge.js';

const SERVER_CARTRIDGES = { quarkus: quarkusCartridge, wildfly: wildflyCartridge };
const UI_CARTRIDGES = { vue: vueCartridge, angularjs: angularJsCartridge };

/** What a project adds to the generator. */
export interface Extensions {
  cartridges: Cartridge[];
  /** Its own texts of templates, by their paths under `templates`. */
  templates: Map<string, string>;
}

function cartridgesFor({ project }: CartridgeInput): Cartridge[] {
  return [
    entitiesCartridge,
    serverCartridge,
    calculationsCartridge,
    commandsCartridge,
    dashboardsCartridge,
    schedulesCartridge,
    workflowsCartridge,
    classicCartridge,
    querydslCartridge,
    controllersCartridge,
    languagesCartridge,
    migrationsCartridge,
    editorsCartridge,
    SERVER_CARTRIDGES[project.server],
    UI_CARTRIDGES[project.ui],
    shippingCartridge,
  ];
}

export function runCartridges(input: CartridgeInput, extensions?: Extensions): OutputFile[] {
  const { cartridges: added = [], templates = new Map<string, string>() } = extensions ?? {};
  const writers = new Map<string, Cartridge>();
  const run = (cartridge: Cartridge): OutputFile[] => {
    try {
      const files = cartridge.generate(input);
      for (const { path } of files) {
        const other = writers.get(path);
        if (other)
          throw new Error(`${path} is written ${other === cartridge ? 'twice' : `by "${other.name}" already`}`);
        writers.set(path, cartridge);
      }
      return input.model.settings.ivifApi ? files.map(returningSavedLists) : files;
    } catch (cause) {
      if (cause instanceof UserError) throw cause;
      const message = `The cartridge "${cartridge.name}" failed: ${errorMessage(cause)}`;
      if (!added.includes(cartridge)) throw new Error(message, { cause });
      throw new UserError(`${message}\nNothing was written.`, ExitCode.faults);
    }
  };
  return withTemplates(templates, () => [...cartridgesFor(input), ...added].flatMap(run));
}
