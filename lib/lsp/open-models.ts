import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { watch } from 'chokidar';
import { FOLDERS } from '../cartridges/cartridge.js';
import { IVIF_ROOTS } from '../model/vocabulary/roots.js';
import { isIsml, isModelPath } from '../readers/model-files.js';
import { getOrAdd } from '../support/collections.js';
import { pathIn } from '../workspace/disk.js';
import { openProject, SETTINGS_FILE } from '../workspace/project.js';
import { OpenModel } from './open-model.js';

const MODEL_ROOT = new RegExp(`<(\\w+:)?(${Object.keys(IVIF_ROOTS).join('|')}|domain-models|object-views)[\\s>]`);

function isBelow(folder: string, location: string): boolean {
  const path = pathIn(folder, location);
  return !path.startsWith('../') && !isAbsolute(path);
}

function projectAround(location: string): string | undefined {
  const folder = dirname(location);
  if (folder === location) return undefined;
  return existsSync(join(folder, SETTINGS_FILE)) && openProject(folder) ? folder : projectAround(folder);
}

/** The models that the editor's documents belong to. Each is read at its first document, and watched from then on. */
export class OpenModels {
  workspaceFolders: string[] = [];
  private readonly byFolder = new Map<string, OpenModel>();

  constructor(private readonly onStoredChange: (model: OpenModel) => void) {}

  get all(): OpenModel[] {
    return [...this.byFolder.values()];
  }

  /** A model file that is in no project belongs with all others in its workspace folder. */
  ofDocument(location: string, text: string): OpenModel | undefined {
    const project = projectAround(location);
    const root = project ?? this.workspaceFolders.find((each) => isBelow(each, location)) ?? dirname(location);
    const folder = project ? join(root, FOLDERS.model) : root;
    if (!isBelow(folder, location) || !isModelPath(pathIn(folder, location))) return undefined;
    return project || isIsml({ path: location }) || MODEL_ROOT.test(text) ? this.open(root, folder) : undefined;
  }

  /** Their faults and symbols are of interest before any document is open. */
  openWorkspaceProjects(): OpenModel[] {
    const roots = this.workspaceFolders.flatMap((folder) => projectAround(join(folder, SETTINGS_FILE)) ?? []);
    return roots.map((root) => this.open(root, join(root, FOLDERS.model)));
  }

  private open(root: string, folder: string): OpenModel {
    return getOrAdd(this.byFolder, folder, () => {
      const model = new OpenModel(root, folder);
      model.rescan();
      const changed = (): void => this.onStoredChange(model);
      watch([folder, join(root, SETTINGS_FILE)], {
        ignoreInitial: true,
        ignorePermissionErrors: true,
        ignored: (location, stats) =>
          stats !== undefined &&
          ![folder, root, join(root, SETTINGS_FILE)].includes(location) &&
          !isModelPath(pathIn(folder, location) + (stats.isDirectory() ? '/any.xml' : '')),
      })
        // What changed while the watching began is found by looking once more.
        .on('ready', changed)
        .on('all', changed)
        .on('error', changed);
      return model;
    });
  }
}
