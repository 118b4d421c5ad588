import type { DocumentSymbol, SymbolInformation } from 'vscode-languageserver';
import { covers, type SourceFile } from '../diagnostics/source.js';
import { STANDARD_LIBRARY } from '../readers/isml/library.js';
import { readSources } from '../readers/read.js';
import { signatureOf, symbolKindOf } from './descriptions.js';
import { type Locations, rangeOf } from './locations.js';
import type { OpenModel } from './open-model.js';
import { type ModelSymbol, outlineOf, Symbols } from './symbols.js';
import { mended } from './xml-mending.js';

const MOST_SYMBOLS = 1000;

export function documentSymbols(model: OpenModel, { path }: SourceFile): DocumentSymbol[] {
  const entries = readSources(mended(model.files.filter((file) => file.path === path)))
    .flatMap(outlineOf)
    .filter(({ name }) => name.value.trim());
  const describe = (symbol: ModelSymbol): DocumentSymbol => ({
    name: symbol.name.value,
    detail: symbol.kind === 'field' ? (symbol.element?.name ?? signatureOf(symbol).split(' ')[0]) : symbol.kind,
    kind: symbolKindOf(symbol),
    range: rangeOf(symbol.extent),
    selectionRange: rangeOf(symbol.name.span),
  });
  const isMember = ({ path: full, name }: ModelSymbol): boolean => full !== name.value.trim();
  const members = entries.filter(isMember);
  return entries
    .filter((entry) => !isMember(entry))
    .map((owner) => ({
      ...describe(owner),
      children: members.filter(({ extent }) => covers(owner.extent, extent)).map(describe),
    }));
}

/** Those whose name has the letters of the query in their order. A query with a dot is about `Owner.name`. */
export function workspaceSymbols(model: OpenModel, query: string, locations: Locations): SymbolInformation[] {
  const wanted = query.toLowerCase();
  const nameOf = ({ path, name }: ModelSymbol): string => (query.includes('.') ? path : name.value).toLowerCase();
  const fits = (name: string): boolean => {
    let at = 0;
    return [...wanted].every((letter) => (at = name.indexOf(letter, at) + 1) > 0);
  };
  return new Symbols(model).all
    .filter((symbol) => symbol.name.span.file.path !== STANDARD_LIBRARY.shownAs && fits(nameOf(symbol)))
    .sort((a, b) => nameOf(a).length - nameOf(b).length)
    .slice(0, MOST_SYMBOLS)
    .map((symbol) => ({
      name: symbol.name.value,
      kind: symbolKindOf(symbol),
      containerName: symbol.path.slice(0, -symbol.name.value.length - 1) || undefined,
      location: locations.of(symbol.name.span),
    }));
}
