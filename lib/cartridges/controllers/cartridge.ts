import { entriesOf, type Entry } from '../../model/entries.js';
import type { Model } from '../../model/model.js';
import type { Bundle, Dispatch, Method, Value } from '../../model/program.js';
import { groupBy, unique } from '../../support/collections.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { type JavaFile, JavaProject } from '../java/java-file.js';
import { runtimeFiles } from '../templates.js';
import { pageClass } from './pages.js';
import { actionCall } from './statements.js';
import { rawType, runtime } from './types.js';
import { dtoClass, unitClasses } from './units.js';
import { ValueWriter } from './values.js';

export function hasProgram({ controllers, services, pages, dtos }: Model): boolean {
  return controllers.length + services.length + pages.length + dtos.length > 0;
}

/** Controllers, services and the server's half of pages. A model with none gets nothing, not even their runtime. */
export const controllersCartridge: Cartridge = {
  name: 'controllers',
  generate(input) {
    const { model } = input;
    if (!hasProgram(model)) return [];
    const java = new JavaProject(input);
    return [
      ...runtimeFiles('controllers/runtime', FOLDERS.generatedJava),
      ...[...model.controllers, ...model.services].flatMap((unit) => unitClasses(java, unit)),
      ...model.dtos.map((dto) => dtoClass(java, dto)),
      ...model.pages.map((page) => pageClass(java, page)),
      ...routesClasses(java),
      ...model.bundles.map((bundle) => textsClass(java, bundle)),
    ];
  },
};

function routesClasses(java: JavaProject): OutputFile[] {
  const entries = groupBy(entriesOf(java.model), ({ action }) => action.owner);
  const dispatches = groupBy(java.model.dispatches, ({ action }) => action.owner);
  return unique([...entries.keys(), ...dispatches.keys()]).map((controller) =>
    routesClass(java.file(java.classes.routes(controller)), entries.get(controller), dispatches.get(controller)),
  );
}

function routesClass(file: JavaFile, entries: Entry[] = [], dispatches: Dispatch[] = []): OutputFile {
  const values = new ValueWriter(file, false);
  const call = (action: Method, operand: Value): string =>
    actionCall(values, {
      controller: action.owner,
      action,
      arguments: action.parameters.map(({ type }) => ({ kind: 'convert', operand, type })),
    });
  const any = { kind: 'any' } as const;
  return file.generated('controllers/Routes', {
    types: Object.fromEntries(['Routes', 'Outcome'].map((name) => [name, runtime(file, name)])),
    entries: entries.map(({ entry, action }) => ({
      entry,
      call: call(action, { kind: 'literal', type: any }),
    })),
    dispatches: dispatches.map(({ verb, entity, action }) => ({
      verb,
      type: rawType(file, { kind: 'entity', entity }),
      call: call(action, { kind: 'variable', variable: { name: 'value', type: any }, type: any }),
    })),
  });
}

function textsClass(java: JavaProject, bundle: Bundle): OutputFile {
  const file = java.file(java.classes.texts(bundle));
  return file.generated('controllers/Texts', {
    routes: runtime(file, 'Routes'),
    language: bundle.language,
    texts: [...bundle.texts],
  });
}
