import type { Project } from '../../workspace/project.js';
import { requireFreePort } from '../running/ports.js';
import { STOP_SIGNALS } from '../running/signals.js';
import { requireToolchain } from '../running/toolchain.js';
import { Background } from './background.js';
import { QuarkusServer } from './quarkus-server.js';
import type { DevServer, Surroundings } from './server.js';
import { WildFlyServer } from './wildfly-server.js';

export function devServer(surroundings: Surroundings): DevServer {
  return new { quarkus: QuarkusServer, wildfly: WildFlyServer }[surroundings.project.settings.server](surroundings);
}

/** Does work that needs a server, and ends all that it has started. It gives nothing if Ctrl-C came first. */
export async function untilStopped<T>(
  project: Project,
  print: (text: string) => void,
  work: (surroundings: Surroundings, atEnd: (cleanUp: () => unknown) => void) => Promise<T>,
): Promise<T | undefined> {
  const toolchain = requireToolchain(project);
  const background = new Background(project.root);
  const surroundings = { project, toolchain, background, print, port: await requireFreePort(0) };
  const cleanUps: (() => unknown)[] = [() => background.stop()];
  let stop = (): void => undefined;
  const stopped = new Promise<undefined>((resolve) => (stop = () => resolve(undefined)));
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await Promise.race([work(surroundings, (cleanUp) => cleanUps.push(cleanUp)), stopped]);
  } finally {
    await Promise.allSettled(cleanUps.map(async (cleanUp) => await cleanUp()));
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}
