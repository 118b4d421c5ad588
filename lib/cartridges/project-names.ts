import { words } from '../support/names.js';
import type { ProjectSettings } from './cartridge.js';

/** The project's name as Maven and npm take it. */
export function artifactId({ name }: Pick<ProjectSettings, 'name'>): string {
  const plain = words(name.normalize('NFD').replace(/\p{M}/gu, '')).join('-').toLowerCase();
  return plain.replace(/[^a-z0-9-]/g, '').replace(/^-+|-+$/g, '') || 'app';
}
