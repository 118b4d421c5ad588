import { basename } from 'node:path';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { SourceFile } from '../../diagnostics/source.js';
import { parseJdl } from '../../languages/jdl/parse.js';
import type { Model } from '../../model/model.js';
import type { Import } from '../importer.js';
import { suggestedSettings } from './applications.js';
import { readEntities } from './entities.js';
import { readEnums } from './enums.js';
import { Reading } from './reading.js';

/** What a JDL file describes. Undefined if it has errors, which are in the diagnostics. */
export function readJdl(source: SourceFile, diagnostics: Diagnostics, model?: Model): Import | undefined {
  const file = parseJdl(source, diagnostics);
  if (!file) return undefined;
  const reading = new Reading(file, diagnostics, model);
  const selections = readEnums(reading);
  const entities = readEntities(reading, selections);
  const suggested = suggestedSettings(reading);
  if (diagnostics.hasErrors) return undefined;
  const { notes, ignored } = reading;
  if (ignored.size > 0) notes.push(`These options have no effect here: ${[...ignored].join(', ')}.`);
  return { label: basename(source.path), entities, selections: [...selections.values()], notes, suggested };
}
