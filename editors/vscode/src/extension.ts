import { commands, type ExtensionContext } from 'vscode';
import { showDiagram } from './diagram-panel';
import { Server } from './server';

const server = new Server();

export function activate(context: ExtensionContext): void {
  context.subscriptions.push(
    commands.registerCommand('ivif.showDiagram', () => showDiagram(context.extensionUri, server)),
    commands.registerCommand('ivif.restartServer', () => server.restart()),
    ...server.startWhenNeeded(),
  );
}

export function deactivate(): Promise<void> {
  return server.stop();
}
