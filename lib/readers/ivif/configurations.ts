import { type Declarations, type SettingDeclaration, SETTINGS } from '../../model/declarations.js';
import type { ElementReader } from '../xml/element-reader.js';

export function readConfigurations(root: ElementReader, into: Declarations): void {
  root.children(SETTINGS, (element) => {
    const value = element.required('value');
    if (value) into.settings.push({ name: element.name as SettingDeclaration['name'], value });
  });
}
