import { documentText } from './xml-document.js';

export function configurationFile(basePackage: string): string {
  return documentText('configurations', [{ name: 'base-package', attributes: { value: basePackage } }]);
}
