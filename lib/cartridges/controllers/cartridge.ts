import { qualifiedName } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import type { Method, Value } from '../../model/program.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { JavaProject } from '../java/java-file.js';
import { runtimeFiles } from '../templates.js';
import { pageClass } from './pages.js';
import { actionCall } from './statements.js';
import { rawType, runtime } from './types.js';
import { dtoClass, unitClasses } from './units.js';
import { ValueWriter } from './values.js';

export function hasProgram({ controllers, services, pages, dtos }: Model): boolean {
  return controllers.length + services.length + pages.length + dtos.length > 0;
}

/** It only opens a page on a new record, and nothing leads to it: without a menu entry no one could create that record. */
function isUnreachableForm({ owner, parameters, body: [only] = [], isCalled }: Method): boolean {
  const isNewRecord = ({ kind, type }: Value): boolean => kind === 'new' && type.kind === 'entity';
  const opensForm = only?.kind === 'show' && only.arguments.length > 0 && only.arguments.every(isNewRecord);
  return opensForm && !isCalled && parameters.length === 0 && owner.methods.some(({ isDefault }) => isDefault);
}

/** The actions that the menu offers, each with the name that it has in addresses. */
export function entriesOf({ controllers }: Model): { entry: string; action: Method }[] {
  const defaults = controllers
    .flatMap(({ methods }) => methods)
    .filter((action) => action.isDefault || isUnreachableForm(action));
  const entries = new Map(
    defaults
      .toSorted((a, b) => b.parameters.length - a.parameters.length)
      .map((action) => [`${qualifiedName(action.owner)}.${action.name}`, action]),
  );
  return defaults.flatMap((action) =>
    [...entries].filter(([, chosen]) => chosen === action).map(([entry]) => ({ entry, action })),
  );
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
      routesClass(java),
    ];
  },
};

function routesClass(java: JavaProject): OutputFile {
  const { model } = java;
  const file = java.file(java.classes.pageRoutes);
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
    entries: entriesOf(model).map(({ entry, action }) => ({
      entry,
      call: call(action, { kind: 'literal', type: any }),
    })),
    dispatches: model.dispatches.map(({ verb, entity, action }) => ({
      verb,
      type: rawType(file, { kind: 'entity', entity }),
      call: call(action, { kind: 'variable', variable: { name: 'value', type: any }, type: any }),
    })),
    bundles: model.bundles.map(({ language, texts }) => ({ language, texts: [...texts] })),
  });
}
