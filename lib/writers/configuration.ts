import { documentText } from './xml-document.js';

export function configurationFile(settings: Record<string, string>): string {
  return documentText(
    'configurations',
    Object.entries(settings).map(([name, value]) => ({ name, attributes: { value } })),
  );
}
