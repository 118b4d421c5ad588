import {
  CodeActionKind,
  type Connection,
  type InitializeParams,
  LSPErrorCodes,
  type Position,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { mermaidDiagram } from '../cartridges/diagram.js';
import { summarize } from '../diagnostics/format.js';
import { UserError } from '../support/errors.js';
import { completionsAt, hoverAt } from './assistance.js';
import type { Cursor } from './cursor.js';
import { faultsOf, quickFixes } from './faults.js';
import { type Locations, rangeOf } from './locations.js';
import { declarationsOf, meaningAt, referencesOf } from './navigation.js';
import { documentSymbols, workspaceSymbols } from './outlines.js';
import { renameAt, renamedAt } from './rename.js';
import { Session } from './session.js';
import { Symbols } from './symbols.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  completionProvider: { triggerCharacters: ['.', '"', "'", '<', '$', '('] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  renameProvider: { prepareProvider: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Answers the editor's requests. */
export function serve(connection: Connection): void {
  const session = new Session(connection);
  let client: InitializeParams | undefined;

  connection.onInitialize((params) => {
    client = params;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'ivif' } };
  });
  connection.onInitialized(() => {
    let folders = client?.workspaceFolders?.map(({ uri }) => uri) ?? (client?.rootUri ? [client.rootUri] : []);
    session.setWorkspaceFolders(folders);
    if (client?.capabilities.workspace?.workspaceFolders)
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        folders = [
          ...folders.filter((uri) => !removed.some((gone) => gone.uri === uri)),
          ...added.map(({ uri }) => uri),
        ];
        session.setWorkspaceFolders(folders);
      });
  });
  connection.onDidChangeWatchedFiles(() => session.models.all.forEach((model) => session.rescanSoon(model)));

  const takesSnippets = (): boolean =>
    client?.capabilities.textDocument?.completion?.completionItem?.snippetSupport === true;
  connection.onCompletion(atCursor(session, (cursor) => completionsAt(cursor, takesSnippets())));
  connection.onHover(atCursor(session, hoverAt));
  serveNavigation(connection, session);
  serveEdits(connection, session);

  connection.onRequest('ivif/diagram', ({ uri }: TextDocumentIdentifier) => {
    const result = (session.documentAt(uri)?.model ?? session.models.all[0])?.result;
    if (result?.model) return mermaidDiagram(result.model);
    const reason = result ? `The model has ${summarize(result.diagnostics)}.` : 'No model is open.';
    return new ResponseError(LSPErrorCodes.RequestFailed, reason);
  });
  connection.listen();
}

function serveNavigation(connection: Connection, session: Session): void {
  connection.onDefinition(
    atCursor(session, (cursor, locations) => {
      const symbols = new Symbols(cursor.model);
      return declarationsOf(meaningAt(cursor, symbols), symbols).map((span) => locations.of(span));
    }),
  );
  connection.onReferences((params) =>
    atCursor(session, (cursor, locations) => {
      const symbols = new Symbols(cursor.model);
      const { symbol } = meaningAt(cursor, symbols);
      const declarations = params.context.includeDeclaration ? declarationsOf({ symbol }, symbols) : [];
      return (
        symbol && [...declarations, ...referencesOf(symbol, cursor.model, symbols)].map((span) => locations.of(span))
      );
    })(params),
  );
  connection.onDocumentSymbol(({ textDocument }) => {
    const found = session.documentAt(textDocument.uri);
    return found && documentSymbols(found.model, found.source);
  });
  connection.onWorkspaceSymbol(({ query }) =>
    session.models.all.flatMap((model) => workspaceSymbols(model, query, session.locationsOf(model))),
  );
}

function serveEdits(connection: Connection, session: Session): void {
  connection.onCodeAction(({ textDocument, range }) => {
    const found = session.documentAt(textDocument.uri);
    if (!found) return [];
    const isAfter = (a: Position, b: Position): boolean => (a.line - b.line || a.character - b.character) > 0;
    return faultsOf(found.model)
      .filter(({ span }) => span.file.path === found.source.path)
      .filter(({ span }) => !isAfter(rangeOf(span).start, range.end) && !isAfter(range.start, rangeOf(span).end))
      .flatMap((fault) => quickFixes(fault, session.locationsOf(found.model)));
  });
  connection.onPrepareRename(atCursor(session, (cursor) => rangeOf(renamedAt(cursor).name)));
  connection.onRenameRequest((params) =>
    atCursor(session, (cursor, locations) => locations.editOf(renameAt(cursor, params.newName.trim())))(params),
  );
}

/** A handler of requests about a place. What the user can mend is the request's error. */
function atCursor<T>(
  session: Session,
  answer: (cursor: Cursor, locations: Locations) => T | undefined,
): (params: TextDocumentPositionParams) => T | null | ResponseError<void> {
  return (params) => {
    const cursor = session.cursorAt(params);
    try {
      return (cursor && answer(cursor, session.locationsOf(cursor.model))) ?? null;
    } catch (error) {
      if (error instanceof UserError) return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
      throw error;
    }
  };
}
