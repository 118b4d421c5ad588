import { CompletionItemKind, SymbolKind } from 'vscode-languageserver';
import type { ModelSymbol } from './symbols.js';

const KINDS: Record<string, [SymbolKind, CompletionItemKind] | undefined> = {
  entity: [SymbolKind.Class, CompletionItemKind.Class],
  field: [SymbolKind.Field, CompletionItemKind.Field],
  selection: [SymbolKind.Enum, CompletionItemKind.Enum],
  option: [SymbolKind.EnumMember, CompletionItemKind.EnumMember],
  operation: [SymbolKind.Method, CompletionItemKind.Method],
  action: [SymbolKind.Function, CompletionItemKind.Function],
  transition: [SymbolKind.Event, CompletionItemKind.Event],
  role: [SymbolKind.Constant, CompletionItemKind.Constant],
  service: [SymbolKind.Module, CompletionItemKind.Module],
  controller: [SymbolKind.Module, CompletionItemKind.Module],
  grid: [SymbolKind.Interface, CompletionItemKind.Interface],
  form: [SymbolKind.Interface, CompletionItemKind.Interface],
  dashboard: [SymbolKind.Interface, CompletionItemKind.Interface],
  tile: [SymbolKind.Property, CompletionItemKind.Property],
  page: [SymbolKind.Interface, CompletionItemKind.Interface],
};

export function symbolKindOf({ kind }: ModelSymbol): SymbolKind {
  return KINDS[kind]?.[0] ?? SymbolKind.Struct;
}

export function completionKindOf({ kind }: ModelSymbol): CompletionItemKind {
  return KINDS[kind]?.[1] ?? CompletionItemKind.Struct;
}

/** Its declaration on one line, without its members or its body. That shows its type. */
export function signatureOf({ summary, element, extent: { file, start, end }, name }: ModelSymbol): string {
  if (summary) return summary;
  const text = file.text.slice(start, element?.inner?.start ?? end);
  const commentEnd = element ? -1 : text.lastIndexOf('*/', name.span.start - start);
  const head = element ? text : text.slice(commentEnd < 0 ? 0 : commentEnd + 2).replace(/\s*([{][^]*|[;,])$/, '');
  return head.replace(/\s+/g, ' ').trim();
}

export function markdownOf(symbol: ModelSymbol): string {
  const { kind, path, element, summary, documentation = '' } = symbol;
  const language = element ? 'xml' : summary ? '' : 'isml';
  const prose = documentation.replace(/^[ \t]+/gm, '');
  return `**${kind}** \`${path}\`\n\n\`\`\`${language}\n${signatureOf(symbol)}\n\`\`\`\n\n${prose}`.trim();
}
