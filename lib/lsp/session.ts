import { fileURLToPath } from 'node:url';
import {
  type Connection,
  MessageType,
  ShowMessageNotification,
  type TextDocumentPositionParams,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { SourceFile } from '../diagnostics/source.js';
import { getOrAdd, groupBy } from '../support/collections.js';
import { errorMessage, UserError } from '../support/errors.js';
import { type Cursor, cursorAt } from './cursor.js';
import { asDiagnostic, faultsOf } from './faults.js';
import { Locations } from './locations.js';
import type { OpenModel } from './open-model.js';
import { OpenModels } from './open-models.js';

/** Keystrokes that arrived during one check are all taken in before the next. */
const TYPING_MILLISECONDS = 2;
/** A checkout or a regeneration changes many files. */
const STORING_MILLISECONDS = 50;

export function locationOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
}

/** Keeps the models in step with the editor's documents and with the disk, and publishes their diagnostics. */
export class Session {
  readonly models = new OpenModels((model) => this.rescanSoon(model));
  private readonly documents = new TextDocuments(TextDocument);
  private readonly modelsByUri = new Map<string, OpenModel>();
  private readonly openUris = new Map<string, string>();
  /** What the editor was last told of each file that has faults or has been edited since. */
  private readonly published = new Map<OpenModel, Map<string, string>>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private lastComplaint?: string;

  constructor(private readonly connection: Connection) {
    this.documents.onDidChangeContent(({ document }) => this.guarded(() => this.take(document)));
    this.documents.onDidClose(({ document }) => this.guarded(() => this.release(document.uri)));
    this.documents.listen(connection);
  }

  setWorkspaceFolders(uris: string[]): void {
    this.models.workspaceFolders = uris.flatMap((uri) => locationOf(uri) ?? []);
    this.guarded(() => this.models.openWorkspaceProjects().forEach((model) => this.publishSoon(model)));
  }

  locationsOf({ root }: OpenModel): Locations {
    return new Locations(root, this.openUris);
  }

  /** Of an open document that is a part of a model. */
  documentAt(uri: string): { model: OpenModel; source: SourceFile } | undefined {
    const model = this.modelsByUri.get(uri);
    const source = model?.sourceAt(fileURLToPath(uri));
    return model && source && { model, source };
  }

  cursorAt({ textDocument: { uri }, position }: TextDocumentPositionParams): Cursor | undefined {
    const [found, offset] = [this.documentAt(uri), this.documents.get(uri)?.offsetAt(position)];
    return found && offset !== undefined ? cursorAt(found.model, found.source, offset) : undefined;
  }

  rescanSoon(model: OpenModel): void {
    this.soon(`rescan ${model.folder}`, STORING_MILLISECONDS, () => {
      model.rescan();
      this.publish(model);
    });
  }

  private take(document: TextDocument): void {
    const [{ uri }, location, text] = [document, locationOf(document.uri), document.getText()];
    const model = location && (this.modelsByUri.get(uri) ?? this.models.ofDocument(location, text));
    if (!location || !model) return;
    this.modelsByUri.set(uri, model);
    this.openUris.set(location, uri);
    model.setText(location, text);
    this.publishedOf(model).set(uri, 'outdated');
    this.publishSoon(model);
  }

  private release(uri: string): void {
    const model = this.modelsByUri.get(uri);
    if (!model) return;
    this.modelsByUri.delete(uri);
    model.setText(fileURLToPath(uri));
    this.rescanSoon(model);
  }

  private publishedOf(model: OpenModel): Map<string, string> {
    return getOrAdd(this.published, model, () => new Map<string, string>());
  }

  private publishSoon(model: OpenModel): void {
    this.soon(`publish ${model.folder}`, TYPING_MILLISECONDS, () => this.publish(model));
  }

  private publish(model: OpenModel): void {
    const locations = this.locationsOf(model);
    const faults = groupBy(faultsOf(model), ({ span }) => locations.uriOf(span.file));
    const published = this.publishedOf(model);
    for (const uri of new Set([...published.keys(), ...faults.keys()])) {
      const diagnostics = faults.get(uri)?.map(asDiagnostic) ?? [];
      const told = JSON.stringify(diagnostics);
      if (published.get(uri) !== told)
        void this.connection.sendDiagnostics({ uri, diagnostics, version: this.documents.get(uri)?.version });
      if (diagnostics.length > 0) published.set(uri, told);
      else published.delete(uri);
    }
  }

  private soon(key: string, delay: number, work: () => void): void {
    clearTimeout(this.timers.get(key));
    this.timers.set(
      key,
      setTimeout(() => this.guarded(work), delay),
    );
  }

  /** A project that cannot be opened, or a file that goes while it is read, must not end the server. */
  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      const complaint = errorMessage(error);
      if (!(error instanceof UserError))
        this.connection.console.error(error instanceof Error ? (error.stack ?? complaint) : complaint);
      else if (complaint !== this.lastComplaint)
        void this.connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Error,
          message: complaint,
        });
      this.lastComplaint = complaint;
    }
  }
}
