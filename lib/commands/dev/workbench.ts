import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { listPackageFiles, readPackageFile } from '../../support/package-files.js';
import { readFromDisk } from '../../workspace/disk.js';
import type { Project } from '../../workspace/project.js';
import { requireFreePort } from '../running/ports.js';
import { DEV_FOLDERS } from './folders.js';
import { remoteHost } from './remote-host.js';
import { fillScratch, writeScratch } from './scratch-files.js';
import type { AskDatabase } from './values-at-risk.js';

const SOURCES = 'templates/workbench';
const EDITION = 'com/iorga/ivif/workbench/Edition.java';

export interface Address {
  /** Of the application, without a slash at the end. */
  url: string;
  key: string;
  /** Of its database, if that is on another machine. */
  remoteHost?: string;
}

type Announcement = Address & { pid: number; port: number };

export function newKey(): string {
  return randomBytes(32).toString('base64url');
}

/** A new `edition` makes Quarkus restart, and tells the restarted application from the one before. */
export function writeWorkbench(root: string, edition: string): void {
  const sources = new Map(listPackageFiles(SOURCES).map((path) => [path, readPackageFile(`${SOURCES}/${path}`)]));
  sources.set(EDITION, sources.get(EDITION)?.replace('"unset"', `"${edition}"`) ?? '');
  fillScratch(root, DEV_FOLDERS.workbench, sources);
}

/** The routes that only a development server has, for the command that started it. */
export class Workbench {
  constructor(readonly address: Address) {}

  /** That of the `ivif dev` that is running in this project, whose server may still be starting. */
  static async running(root: string): Promise<Workbench | undefined> {
    try {
      const { pid, port, ...address } = JSON.parse(
        readFromDisk(root, DEV_FOLDERS.address)?.toString() ?? '',
      ) as Announcement;
      // Signal 0 only asks whether the process exists. After a crash, another may have its number.
      process.kill(pid, 0);
      return await requireFreePort(port).then(
        () => undefined,
        () => new Workbench(address),
      );
    } catch {
      return undefined;
    }
  }

  /** Lets other commands find it, until the function that it gives is called. */
  announce(project: Project, port: number): () => void {
    const announcement: Announcement = { ...this.address, remoteHost: remoteHost(project), pid: process.pid, port };
    writeScratch(project.root, DEV_FOLDERS.address, JSON.stringify(announcement));
    return () => rmSync(join(project.root, DEV_FOLDERS.address), { force: true });
  }

  /** Undefined while nothing listens. */
  async request(route: string, body?: unknown): Promise<{ status: number; text: string } | undefined> {
    try {
      const response = await fetch(`${this.address.url}/api/ivif-workbench/${route}`, {
        method: body === undefined ? 'GET' : 'POST',
        headers: { 'X-Workbench-Key': this.address.key, 'Content-Type': 'application/json', Accept: '*/*' },
        body: JSON.stringify(body),
      });
      return { status: response.status, text: await response.text() };
    } catch {
      return undefined;
    }
  }

  readonly values: AskDatabase = async (query) => {
    const response = await this.request('values', query);
    return response?.status === 200 ? (JSON.parse(response.text) as (string | null)[]) : undefined;
  };
}
