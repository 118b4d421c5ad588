// The script of the diagram's page.
import mermaid from 'mermaid';
import type { Picture } from './picture';

declare function acquireVsCodeApi(): { postMessage(message: string): void };

const notice = document.getElementById('notice') as HTMLElement;
const diagram = document.getElementById('diagram') as HTMLElement;
let drawings = 0;

async function draw(text: string): Promise<void> {
  mermaid.initialize({
    startOnLoad: false,
    suppressErrorRendering: true,
    theme: /light/.test(document.body.className) ? 'neutral' : 'dark',
    maxTextSize: 1_000_000,
    maxEdges: 5000,
    er: { useMaxWidth: false },
  });
  try {
    diagram.innerHTML = (await mermaid.render(`drawing-${drawings++}`, text)).svg;
    notice.textContent = '';
  } catch (error) {
    notice.textContent = `The diagram cannot be drawn: ${error instanceof Error ? error.message : String(error)}`;
  }
}

window.addEventListener('message', ({ data }: MessageEvent<Picture>) => {
  if ('mermaid' in data) void draw(data.mermaid);
  else notice.textContent = data.notice;
});
diagram.addEventListener('click', () => diagram.classList.toggle('whole'));
acquireVsCodeApi().postMessage('loaded');
