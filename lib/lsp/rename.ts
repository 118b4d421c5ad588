import { checkModel } from '../check/link.js';
import { refuseNamesakes, type Thing } from '../commands/editing/model-probe.js';
import { newNameFault, spliceRename } from '../commands/editing/renaming.js';
import type { Diagnostic } from '../diagnostics/diagnostics.js';
import { describeSpan, type Span } from '../diagnostics/source.js';
import { STANDARD_LIBRARY } from '../readers/isml/library.js';
import { guaranteed } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import { drafted, type Splice, SpliceList, undrafted } from '../writers/drafts.js';
import type { Cursor } from './cursor.js';
import { markFormerName } from './former-name.js';
import { meaningAt } from './navigation.js';
import { Symbols } from './symbols.js';

/** What would be renamed, and the part of the text at the cursor that is its name. */
export function renamedAt(cursor: Cursor, symbols = new Symbols(cursor.model)): { thing: Thing; name: Span } {
  const { symbol } = meaningAt(cursor, symbols);
  if (!symbol) throw new UserError('Nothing that the model declares can be renamed here.');
  const { path, name, summary } = symbol;
  if (summary ?? name.span.file.path === STANDARD_LIBRARY.shownAs)
    throw new UserError(`${path} comes from ${name.span.file.path}, where the generator cannot rename it.`);
  const { file, start, end } = cursor.word;
  const at = file.text.indexOf(name.value, Math.max(0, Math.min(start, end - name.value.length)));
  const written = at >= 0 && at <= start ? { file, start: at, end: at + name.value.length } : cursor.word;
  return { thing: symbols.declarationsOf(symbol) as Thing, name: written };
}

export function renameAt(cursor: Cursor, to: string): Splice[] {
  const { model: open } = cursor;
  const { model, diagnostics } = open.result;
  if (!model) {
    const error = guaranteed(diagnostics.find(isError), 'the error of a model that was refused');
    throw new UserError(`An error could hide a reference, so mend it first. ${describeFault(error)}`);
  }
  const symbols = new Symbols(open);
  const { thing } = renamedAt(cursor, symbols);
  if (to === thing[0].name.value) return [];
  refuseNamesakes(thing, model);
  const fault = newNameFault(thing, to, symbols.all);
  if (fault) throw new UserError(`"${to}" ${fault}.`);

  const edit = new SpliceList();
  const [rename] = spliceRename(thing, to, open, model, edit);
  if (rename) markFormerName(thing[0], rename, open, model, edit);
  const broken = checkModel(drafted(open.files, edit.splices), open.target).diagnostics.find(isError);
  if (broken) throw new UserError(`The model would have an error. ${describeFault(broken)}`);
  return edit.splices;
}

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

function describeFault({ span, message }: Diagnostic): string {
  return `${describeSpan(undrafted(span))}: ${message}`;
}
