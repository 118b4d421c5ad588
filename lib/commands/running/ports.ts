import { type AddressInfo, createServer } from 'node:net';
import { errorCode, UserError } from '../../support/errors.js';

export const LOOPBACK = '127.0.0.1';
const DEFAULT_PORT = 8080;

/** The port that `--port` gives. */
export function portOf(flag: string | undefined): number {
  const port = Number(flag ?? DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 1 || port > 65_535)
    throw new UserError(`--port: "${flag ?? ''}" is not a port number.`);
  return port;
}

/** Gives the port back, or for 0 one that is free. */
export function requireFreePort(port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer().listen(port, LOOPBACK, () => {
      const opened = (server.address() as AddressInfo).port;
      server.close(() => resolve(opened));
    });
    server.on('error', (error) => {
      const state =
        errorCode(error) === 'EADDRINUSE' ? 'is in use: stop what is running there, or' : 'cannot be opened:';
      reject(new UserError(`Port ${port} ${state} choose another with --port ${port < 1024 ? 8080 : port + 1}.`));
    });
  });
}
