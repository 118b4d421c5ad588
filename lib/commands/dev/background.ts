import type { ChildProcess } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import spawn from 'cross-spawn';

const PATIENCE_MILLISECONDS = 10_000;
const IS_WINDOWS = process.platform === 'win32';

/** Starts programs, and ends them together with whatever they have started. */
export class Background {
  private readonly running = new Set<Program>();
  private isStopped = false;

  constructor(private readonly cwd: string) {
    process.once('exit', () => this.running.forEach((program) => program.signal('SIGKILL')));
  }

  start(command: string, args: string[], env: NodeJS.ProcessEnv, print: (text: string) => void): Program {
    this.requireRunning();
    const child = spawn(command, args, {
      cwd: this.cwd,
      env: { ...process.env, ...env },
      // A group of its own can be signalled as one.
      detached: !IS_WINDOWS,
      stdio: ['pipe', 'pipe', 'pipe'],
    });
    const program = new Program(child, print);
    this.running.add(program);
    void program.ended.then(() => program.stop()).then(() => this.running.delete(program));
    return program;
  }

  requireRunning(): void {
    if (this.isStopped) throw new Stopped();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all([...this.running].map((program) => program.stop()));
  }
}

/** Unwinds the work that was under way at Ctrl-C. */
export class Stopped extends Error {}

export class Program {
  /** With its exit code, once all that it printed has been read. */
  readonly ended: Promise<number>;
  hasEnded = false;

  constructor(
    private readonly child: ChildProcess,
    print: (text: string) => void,
  ) {
    for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', print);
    this.ended = new Promise<number>((resolve) => {
      child.on('error', (error) => (print(`${error.message}\n`), resolve(1)));
      child.on('close', (code) => resolve(code ?? 1));
      // What it has left running would keep its output open.
      child.on('exit', () => this.signal('SIGTERM'));
    }).finally(() => (this.hasEnded = true));
  }

  async stop(): Promise<void> {
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    if (!this.hasEnded) this.signal('SIGTERM');
    while (!this.hasEnded && Date.now() < deadline) await pause(25);
    this.signal('SIGKILL');
  }

  signal(signal: NodeJS.Signals): void {
    const { pid, exitCode } = this.child;
    if (pid === undefined) return;
    try {
      if (!IS_WINDOWS) process.kill(-pid, signal);
      else if (exitCode === null) spawn.sync('taskkill', ['/pid', String(pid), '/t', '/f']);
    } catch {
      // The group has ended.
    }
  }
}
