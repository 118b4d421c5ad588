import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { JavaProject } from '../java/java-file.js';
import { runtimeService, transactional } from '../server/container.js';
import { runtimeFiles } from '../templates.js';
import { CLASSIC_SERVICE } from './members.js';

const SAVE_OF_LIST = /public void (save\(List<\w+> entities\) \{(?:\r?\n {8}.*)+)(\r?\n)/;

/** The parts of IVIF's Java API that only a project with `<ivif-api>` gets. */
export const classicCartridge: Cartridge = {
  name: 'classic',
  generate(input) {
    const { ivifApi, querydsl } = input.model.settings;
    if (!ivifApi) return [];
    const java = new JavaProject(input);
    const file = java.file(CLASSIC_SERVICE);
    const parent = file.use(runtimeService(java));
    return [
      ...runtimeFiles('classic/runtime', FOLDERS.generatedJava),
      file.generated('classic/ClassicService', { parent, querydsl, writing: transactional(file) }),
    ];
  },
};

/** IVIF's `save` of a list returns the list, and ours returns nothing. Java cannot have both, so this changes the services. */
export function returningSavedLists(file: OutputFile): OutputFile {
  if (file.owner !== 'generator' || !file.path.endsWith('.java')) return file;
  const content = file.content.replace(SAVE_OF_LIST, (_, method: string, lineEnd: string) => {
    const list = /List<\w+>/.exec(method)?.[0];
    return `public ${list} ${method}${lineEnd}        return entities;${lineEnd}`;
  });
  return { ...file, content };
}
