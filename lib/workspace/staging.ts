import { join, sep } from 'node:path';
import type { Store } from 'mem-fs';
import type { MemFsEditorFile } from 'mem-fs-editor';
import {
  clearFileState,
  hasState,
  resetFileState,
  setCommittedFile,
  setDeletedFileState,
  setModifiedFileState,
} from 'mem-fs-editor/state';
import { FOLDERS } from '../cartridges/cartridge.js';
import { sha256 } from '../support/names.js';
import { commit } from './commit.js';
import { type Overlay, pathIn, readFromDisk, STATE, type Write, writeOver } from './disk.js';
import { SETTINGS_FILE } from './project.js';

export type FileStore = Store<MemFsEditorFile>;

/** What a generation reads. If another generator has staged these, they are committed with what was made from them. */
const INPUTS = [FOLDERS.model, FOLDERS.templates, SETTINGS_FILE];

interface OwnWrite extends Write {
  /** What the store had before. */
  earlier: Pick<MemFsEditorFile, 'contents' | 'state'>;
}

/** The files of a store that are not yet on disk, for readers to look through. */
export function overlayOf(store: () => FileStore | undefined): Overlay {
  return {
    get(location) {
      const file = store()?.existsInMemory(location) ? store()?.get(location) : undefined;
      return file && hasState(file) ? { content: file.contents ?? undefined } : undefined;
    },
    under: (folder) =>
      (store()?.all() ?? [])
        .filter((file) => hasState(file) && file.path.startsWith(folder + sep))
        .map(({ path }) => path),
  };
}

/** The changes of one project, in a mem-fs store that other generators may read and write too. */
export class Staging {
  readonly overlay = overlayOf(() => this.store);
  private readonly own = new Map<string, OwnWrite>();

  constructor(
    readonly root: string,
    /** Yeoman's. Without it, a store is made once there is something to put in. */
    private store?: FileStore,
  ) {}

  async add(writes: Write[]): Promise<void> {
    if (writes.length === 0) return;
    const store = (this.store ??= await ownStore());
    for (const write of writes) {
      const file = store.get(join(this.root, write.path));
      const { contents, state } = file;
      // The first write of a file says what it replaces on disk.
      const { replaces, earlier } = this.own.get(write.path) ?? {
        replaces: state ? this.hashOnDisk(write.path) : write.replaces,
        earlier: { contents, state },
      };
      this.own.set(write.path, { ...write, replaces, earlier });
      file.contents = write.content ?? null;
      (write.content ? setModifiedFileState : setDeletedFileState)(file);
      store.add(file);
    }
  }

  /** Every staged file of the project, whoever staged it. A deleted one has no content. */
  contents(): Map<string, Buffer | undefined> {
    return new Map(
      this.overlay
        .under(this.root)
        .map((location) => [pathIn(this.root, location), this.overlay.get(location)?.content]),
    );
  }

  /** If another generator has changed a file, what it would be without that change. */
  withoutOthers(path: string): Buffer | undefined {
    const [staged, own] = [this.overlay.get(join(this.root, path)), this.own.get(path)];
    const unchanged = own ? own.content : readFromDisk(this.root, path);
    return staged && !isSame(staged.content, unchanged) ? unchanged : undefined;
  }

  /** A transform of all staged files also passes over `.ivif`, which must go on saying what the cartridges wrote. */
  restoreState(): Promise<void> {
    const staged = this.contents();
    return this.add(
      [...this.own.values()].filter(
        ({ path, content }) => path.startsWith(`${STATE.folder}/`) && !isSame(content, staged.get(path)),
      ),
    );
  }

  /** Writes our files and our inputs through the journal. The rest of the store is left to Yeoman. */
  commit(): void {
    const staged = [...this.contents()].filter(([path]) => this.own.has(path) || isInput(path));
    commit(
      this.root,
      staged.flatMap(([path, content]) => this.writesOf(path, content)),
    );
    for (const [path] of staged) {
      const file = this.store?.get(join(this.root, path));
      if (file) clearFileState(file);
      // Yeoman answers a committed package.json with "npm install", which is Maven's job here.
      if (file && path !== 'package.json') setCommittedFile(file);
    }
    this.own.clear();
  }

  /** Takes our changes out of the store, so that Yeoman does not write them. */
  discard(): void {
    for (const { path, earlier } of this.own.values()) {
      const file = this.store?.get(join(this.root, path));
      if (!file) continue;
      resetFileState(file);
      this.store?.add(Object.assign(file, earlier));
    }
    this.own.clear();
  }

  private writesOf(path: string, content: Buffer | undefined): Write[] {
    const own = this.own.get(path);
    const write = { path, content, replaces: own ? own.replaces : this.hashOnDisk(path) };
    if (!content && !write.replaces) return [];
    const isOursAlone = own && !own.earlier.state && isSame(own.content, content);
    const present = isOursAlone || path === SETTINGS_FILE ? undefined : readFromDisk(this.root, path);
    if (!present || isSame(present, content)) return [write];
    // Yeoman would have asked before another generator replaced this file.
    const backup = `${STATE.backups}/${path}.${sha256(present).slice(0, 8)}.bak`;
    return this.own.has(backup) ? [write] : [writeOver(backup, readFromDisk(this.root, backup), present), write];
  }

  private hashOnDisk(path: string): string | undefined {
    const present = readFromDisk(this.root, path);
    return present && sha256(present);
  }
}

/** No other generator looks into this store, so it need not load a file from disk before we replace it. */
async function ownStore(): Promise<FileStore> {
  const { Store } = await import('mem-fs');
  return new Store<MemFsEditorFile>({ loadFile: (path) => ({ path, contents: null }) });
}

export function isSame(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}

function isInput(path: string): boolean {
  return INPUTS.some((input) => `${path}/`.startsWith(`${input}/`));
}
