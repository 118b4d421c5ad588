import { randomBytes } from 'node:crypto';
import { listPackageFiles, readPackageFile } from '../../support/package-files.js';
import { readFromDisk } from '../../workspace/disk.js';
import { DEV_FOLDERS } from './folders.js';
import { fillScratch } from './scratch-files.js';
import type { AskDatabase } from './values-at-risk.js';

const SOURCES = 'templates/workbench';
const EDITION = 'com/iorga/ivif/workbench/Edition.java';

export interface Address {
  /** Of the application, without a slash at the end. */
  url: string;
  key: string;
}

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

  /** That of the `ivif dev` that is running in this project. */
  static async running(root: string): Promise<Workbench | undefined> {
    try {
      const { pid, ...address } = JSON.parse(readFromDisk(root, DEV_FOLDERS.address)?.toString() ?? '') as Address & {
        pid: number;
      };
      // Signal 0 only asks whether the process exists.
      process.kill(pid, 0);
      const workbench = new Workbench(address);
      return (await workbench.request('edition')) && workbench;
    } catch {
      return undefined;
    }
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
