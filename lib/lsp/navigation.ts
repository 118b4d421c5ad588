import { referencesTo } from '../commands/editing/references.js';
import { covers, type Span } from '../diagnostics/source.js';
import { undrafted } from '../writers/drafts.js';
import { type Offer, offersAt } from './candidates.js';
import { type Cursor, isOnMarkup } from './cursor.js';
import type { OpenModel } from './open-model.js';
import type { ModelSymbol, Symbols } from './symbols.js';
import { mended } from './xml-mending.js';

/** What the word at a cursor stands for. A variable, say, has only the offer. */
export interface Meaning {
  symbol?: ModelSymbol;
  offer?: Offer;
}

export function meaningAt(cursor: Cursor, symbols: Symbols): Meaning {
  const { model, word, written, place } = cursor;
  if (!written || isOnMarkup(place)) return {};
  const declared = symbols.declaredAt(written, word);
  if (declared) return { symbol: declared };
  const offer = offersAt(cursor).find(({ name }) => name === written);
  if (offer?.span)
    return { offer, symbol: symbols.declaredAt(written, offer.span) ?? ownerOfDefault(offer.span, symbols) };
  // The check that missed it gave only names, so each thing of that name is asked whether it is meant.
  const isMeant = (symbol: ModelSymbol): boolean =>
    referencesOf(symbol, model, symbols).some((span) => covers(word, span) || covers(span, word));
  const entity = written.replace(/(Grid|Form)$/, '');
  const namesakes = symbols.all.filter(({ kind, name }) =>
    kind === 'role'
      ? name.value.includes(written)
      : offer && (name.value === written || (kind === 'entity' && name.value === entity)),
  );
  return { offer, symbol: namesakes.find(isMeant) };
}

/** A default screen is declared by its entity. */
function ownerOfDefault(span: Span, symbols: Symbols): ModelSymbol | undefined {
  return symbols.declaredAt(span.file.text.slice(span.start, span.end), span);
}

export function declarationsOf({ symbol, offer }: Meaning, symbols: Symbols): Span[] {
  if (!symbol) return offer?.span ? [offer.span] : [];
  const others = symbols.declarationsOf(symbol).filter((other) => other !== symbol);
  return [symbol, ...others].map(({ name }) => name.span);
}

export function referencesOf(symbol: ModelSymbol, { files, target }: OpenModel, symbols: Symbols): Span[] {
  const names = symbols.declarationsOf(symbol).map(({ name }) => name);
  return referencesTo(symbol.kind, names, { files: mended(files), target }).map(undrafted);
}
