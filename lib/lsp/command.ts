import { createConnection } from 'vscode-languageserver/node';
import type { Command } from '../commands/command.js';
import { serve } from './server.js';

/** The protocol's library ends the process when the editor says so, or goes away. */
export const run: Command = () => {
  serve(createConnection(process.stdin, process.stdout));
  return new Promise(() => undefined);
};
