import {
  type CompletionItem,
  CompletionItemKind,
  type Hover,
  InsertTextFormat,
  type MarkupContent,
  MarkupKind,
} from 'vscode-languageserver';
import { groupBy } from '../support/collections.js';
import { allOffersAt } from './candidates.js';
import { type Cursor, isOnMarkup } from './cursor.js';
import { completionKindOf, markdownOf, signatureOf } from './descriptions.js';
import { rangeOf } from './locations.js';
import { meaningAt } from './navigation.js';
import { Symbols } from './symbols.js';
import { describeName, type XmlPlace } from './xml-place.js';

function markdown(value: string | undefined): MarkupContent | undefined {
  return value ? { kind: MarkupKind.Markdown, value } : undefined;
}

export function completionsAt(cursor: Cursor, takesSnippets: boolean): CompletionItem[] {
  const { model, word, place } = cursor;
  if (isOnMarkup(place)) return markupCompletions(cursor, place, takesSnippets);
  const symbols = new Symbols(model);
  const byName = groupBy(symbols.all, ({ name }) => name.value);
  return allOffersAt(cursor).map(({ name, span, typeName }) => {
    const [only, ...others] = byName.get(name) ?? [];
    const symbol = span ? symbols.declaredAt(name, span) : others.length === 0 && !typeName ? only : undefined;
    return {
      label: name,
      textEdit: { range: rangeOf(word), newText: name },
      kind: symbol ? completionKindOf(symbol) : typeName ? CompletionItemKind.Variable : CompletionItemKind.Value,
      detail: symbol ? signatureOf(symbol) : typeName,
      documentation: markdown(symbol?.documentation),
    };
  });
}

function markupCompletions(cursor: Cursor, place: XmlPlace, takesSnippets: boolean): CompletionItem[] {
  const { word, written } = cursor;
  const isAttribute = place.kind === 'attribute';
  const addsValue = takesSnippets && isAttribute && word.file.text.charAt(word.end) !== '=';
  return allOffersAt(cursor)
    .filter(({ name }) => !isAttribute || name === written || !place.attributes.includes(name))
    .map(({ name }) => ({
      label: name,
      textEdit: { range: rangeOf(word), newText: addsValue ? `${name}="$1"` : name },
      insertTextFormat: addsValue ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      kind: isAttribute ? CompletionItemKind.Property : CompletionItemKind.Keyword,
      documentation: markdown(describeName(place, name)),
    }));
}

export function hoverAt(cursor: Cursor): Hover | undefined {
  const contents = markdown(describeWord(cursor));
  return contents && { contents, range: rangeOf(cursor.word) };
}

function describeWord(cursor: Cursor): string | undefined {
  const { model, place, written } = cursor;
  if (isOnMarkup(place)) return describeName(place, written);
  const { symbol, offer } = meaningAt(cursor, new Symbols(model));
  if (symbol) return markdownOf(symbol);
  return offer?.typeName && `\`\`\`isml\n${offer.typeName} ${written}\n\`\`\``;
}
