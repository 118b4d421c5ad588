import { isComputed } from '../../model/calculations.js';
import type { Model } from '../../model/model.js';
import { type Cartridge, FOLDERS } from '../cartridge.js';
import { runtimeFiles } from '../templates.js';
import { hasNumbering } from './entity-parts.js';

/** Whether any generated Java works out a calculation. */
export function usesCalculations({ entities, workflows }: Model): boolean {
  return (
    entities.some(({ ownFields }) => ownFields.some(isComputed)) ||
    workflows.some(({ transitions }) => transitions.some(({ condition }) => condition))
  );
}

/** The server's runtime for computed fields, checks and numbers, each only for a model that has them. */
export const calculationsCartridge: Cartridge = {
  name: 'calculations',
  generate({ model }) {
    const isUsed = {
      calculations: usesCalculations(model),
      checks: model.entities.some(({ checks }) => checks),
      numbers: model.entities.some(({ ownFields }) => hasNumbering(ownFields)),
    };
    return runtimeFiles('calculations/runtime', FOLDERS.generatedJava).filter(({ path }) =>
      Object.entries(isUsed).some(([folder, used]) => used && path.includes(`/ja/${folder}/`)),
    );
  },
};
