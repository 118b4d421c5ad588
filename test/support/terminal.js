import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { eventually } from './browser.js';

export const KEYS = { enter: '\r', down: '\x1b[B', interrupt: '\x03' };

/** A command in a pseudo-terminal, which util-linux's `script` provides. */
export class Terminal {
  output = '';

  constructor(command, options) {
    this.child = spawn(
      'script',
      ['--quiet', '--return', '--command', `stty cols 200 rows 60; exec ${command}`, '/dev/null'],
      options,
    );
    this.child.stdout.on('data', (chunk) => (this.output += chunk));
    this.exit = once(this.child, 'exit');
  }

  /** Waits for a question, then presses keys. */
  async answer(question, ...keys) {
    await eventually(() => stripVTControlCharacters(this.output), question, 60_000);
    this.output = '';
    for (const key of keys) {
      this.child.stdin.write(key);
      await new Promise((resolve) => setTimeout(resolve, 60));
    }
  }

  async finish() {
    const [status] = await this.exit;
    return { status, output: stripVTControlCharacters(this.output) };
  }
}
