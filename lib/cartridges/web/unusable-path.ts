/**
 * Characters that the front end's tools cannot take in the path of a project, by the kind of system. Vite reads `#` and
 * `?` as parts of an address, Node refuses a backslash in a module's address, and npm puts the path into the PATH.
 */
export const UNUSABLE_CHARACTERS = { windows: '#;', other: '#?\\:' };

export const UNUSABLE_PATH =
  'The front end cannot be built in {folder}: Vite and npm do not work below a folder whose name has a "{character}". Rename that folder, or move the project.';

/** Why the front end cannot be built in this folder, if it cannot. */
export function unusablePath(folder: string, platform: string): string | undefined {
  const unusable = UNUSABLE_CHARACTERS[platform === 'win32' ? 'windows' : 'other'];
  const character = [...folder].find((each) => unusable.includes(each));
  return character && UNUSABLE_PATH.replace('{character}', character).replace('{folder}', () => folder);
}
