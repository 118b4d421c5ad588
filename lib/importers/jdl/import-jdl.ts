import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { modelFaults, printDiagnostics } from '../../commands/regeneration/report.js';
import { Diagnostics } from '../../diagnostics/diagnostics.js';
import { loadModelFile } from '../../readers/model-files.js';
import { decodeFile } from '../../readers/read.js';
import { UserError } from '../../support/errors.js';
import type { Importer } from '../importer.js';
import { readJdl } from './read-jdl.js';

export const importJdl: Importer = (context) => {
  const { cwd, source, existing } = context;
  const location = resolve(cwd, source);
  if (!statSync(location, { throwIfNoEntry: false })?.isFile()) throw new UserError(`There is no file ${source}.`);
  const diagnostics = new Diagnostics();
  const file = decodeFile(loadModelFile(location, source), diagnostics);
  const found = file && readJdl(file, diagnostics, existing?.model);
  printDiagnostics(context, diagnostics.list());
  if (!found) throw modelFaults(diagnostics.list());
  const { entities, selections, suggested } = found;
  if (entities.length + selections.length === 0 && !suggested)
    throw new UserError(`${source} declares no entity or enum.`);
  return found;
};
