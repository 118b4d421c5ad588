import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Disposable, type TextDocument, window, workspace } from 'vscode';
import { type Executable, LanguageClient } from 'vscode-languageclient/node';

const INSTALLED = 'node_modules/generator-ivif/dist/lib/cli/main.js';
const MODEL_ROOT = /<(\w+:)?(domain-models|object-views)[\s>]|iorga\.com\/xml\/ns\/ivif/;

export function isModel(document: TextDocument): boolean {
  if (document.uri.scheme !== 'file') return false;
  if (document.languageId !== 'xml') return document.languageId === 'isml';
  return document.uri.path.includes('/src/main/ivif/') || MODEL_ROOT.test(document.getText());
}

function inWorkspace(path: string): string | undefined {
  return workspace.workspaceFolders?.map(({ uri }) => join(uri.fsPath, path)).find((found) => existsSync(found));
}

/** The project's own generator comes before a global one, so that the editor's diagnostics are those of its build. */
function executable(): Executable {
  const args = ['lsp', '--stdio'];
  const chosen = workspace.getConfiguration('ivif').get<string>('command');
  const installed = chosen ? undefined : inWorkspace(INSTALLED);
  if (installed) return { command: 'node', args: [installed, ...args] };
  const command = chosen || 'ivif';
  // npm's commands are batch files on Windows, which only a shell runs.
  return process.platform === 'win32' ? { command: `"${command}"`, args, options: { shell: true } } : { command, args };
}

/** The `ivif lsp` of this window. */
export class Server {
  private readonly log = window.createOutputChannel('IVIF', { log: true });
  private starting?: Promise<LanguageClient | undefined>;

  /** Other people's XML starts nothing. */
  startWhenNeeded(): Disposable[] {
    if (inWorkspace('src/main/ivif') || workspace.textDocuments.some(isModel)) void this.client();
    return [
      this.log,
      workspace.onDidOpenTextDocument((document) => isModel(document) && this.client()),
      workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('ivif.command') && this.restart()),
    ];
  }

  /** Undefined if it could not be started, which the user has been told. */
  client(): Promise<LanguageClient | undefined> {
    return (this.starting ??= this.start());
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.client();
  }

  async stop(): Promise<void> {
    const client = await this.starting;
    this.starting = undefined;
    await client?.stop();
  }

  private async start(): Promise<LanguageClient | undefined> {
    const documentSelector = ['isml', 'xml'].map((language) => ({ scheme: 'file', language }));
    const client = new LanguageClient('ivif', 'IVIF', executable(), { documentSelector, outputChannel: this.log });
    try {
      await client.start();
      return client;
    } catch {
      void window.showErrorMessage('"ivif lsp" could not be started. Install generator-ivif, or set ivif.command.');
      return undefined;
    }
  }
}
