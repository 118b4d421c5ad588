import { Uri, ViewColumn, type Webview, type WebviewPanel, window, workspace } from 'vscode';
import type { Picture } from './picture';
import { isModel, type Server } from './server';

/** Drawing takes longer than checking, so it waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 400;

let panel: WebviewPanel | undefined;

/** Shows the model of the active document beside it, and follows its changes. */
export function showDiagram(extension: Uri, server: Server): void {
  if (panel) return panel.reveal();
  let uri = window.activeTextEditor?.document.uri.toString() ?? '';
  let timer: NodeJS.Timeout | undefined;
  const scripts = Uri.joinPath(extension, 'dist');
  panel = window.createWebviewPanel(
    'ivif.diagram',
    'Model diagram',
    { viewColumn: ViewColumn.Beside, preserveFocus: true },
    { enableScripts: true, localResourceRoots: [scripts] },
  );
  const { webview } = panel;
  const draw = async (): Promise<unknown> => webview.postMessage(await pictureOf(uri, server));
  const drawSoon = (changed: Uri): void => {
    uri = changed.toString();
    clearTimeout(timer);
    timer = setTimeout(draw, PAUSE_MILLISECONDS);
  };
  const listeners = [
    // The page says when it has loaded, which it does again after it was hidden.
    webview.onDidReceiveMessage(draw),
    workspace.onDidChangeTextDocument(({ document }) => isModel(document) && drawSoon(document.uri)),
    window.onDidChangeActiveTextEditor((editor) => editor && isModel(editor.document) && drawSoon(editor.document.uri)),
  ];
  panel.onDidDispose(() => {
    clearTimeout(timer);
    for (const listener of listeners) listener.dispose();
    panel = undefined;
  });
  webview.html = pageOf(webview, Uri.joinPath(scripts, 'drawing.js'));
}

async function pictureOf(uri: string, server: Server): Promise<Picture> {
  try {
    const client = await server.client();
    if (!client) return { notice: 'The language server is not running.' };
    return { mermaid: await client.sendRequest<string>('ivif/diagram', { uri }) };
  } catch (error) {
    return { notice: error instanceof Error ? error.message : String(error) };
  }
}

function pageOf(webview: Webview, script: Uri): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src ${webview.cspSource}">
    <style>
      #notice { color: var(--vscode-editorWarning-foreground); }
      #diagram { cursor: zoom-in; }
      #diagram.whole { cursor: zoom-out; }
      #diagram:not(.whole) svg { max-width: 100%; height: auto; }
    </style>
  </head>
  <body>
    <p id="notice" role="status"></p>
    <div id="diagram"></div>
    <script src="${webview.asWebviewUri(script).toString()}"></script>
  </body>
</html>`;
}
