import { realpathSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { unique } from '../../support/collections.js';
import { pathIn } from '../../workspace/disk.js';

/** As Maven prints a fault of the compiler. */
const OF_MAVEN = /^\[ERROR\] (.+\.java):\[(\d+),(\d+)\] (.*(?:\n {2}\S.*)*)/gm;
/** As javac does, with the line of the source and a mark below it. */
const OF_JAVAC = /((?:[A-Z]:\\|\/)[^:\n]+\.java):(\d+): error: (.*)\n.*\n(\s*)\^((?:\n {2}\S.*)*)/g;
const MOST_LINES = 25;

/** Why the server does not run, from what it has printed. A fault in a source has its position first. */
export function faultIn(log: string, root: string): string {
  const text = log.replaceAll('\r', '');
  const place = (file: string, line: string, column: number | string): string =>
    `${pathIn(realpathSync(root), isAbsolute(file) ? file : join(root, file))}:${line}:${column}`;
  const compiled = [
    ...[...text.matchAll(OF_MAVEN)].map(([, file = '', line = '', column = '', message = '']) => ({
      at: place(file, line, column),
      message,
    })),
    ...[...text.matchAll(OF_JAVAC)].map(([, file = '', line = '', message = '', indent = '', details = '']) => ({
      at: place(file, line, indent.length + 1),
      message: message + details,
    })),
  ];
  const first = compiled.filter(({ at }, index) => compiled.findIndex((other) => other.at === at) === index);
  if (first.length > 0) return first.map(({ at, message }) => `${at}: error: ${message}`).join('\n');
  return ['The application does not start:', ...reasonsIn(text)].join('\n');
}

/** The errors and their causes, with the frames that are in the user's own code. */
function reasonsIn(log: string): string[] {
  const isForeign = (line: string): boolean =>
    /^\s+(\.\.\. \d+|at (\S+\/)?(java|jdk|sun|jakarta|io|org|com\.(iorga|fasterxml|arjuna))\.|at .*\(Unknown Source)/.test(
      line,
    );
  const lines = log.split('\n').filter((line) => line.trim() !== '' && !isForeign(line) && !/ INFO /.test(line));
  const start = lines.findIndex((line) => /ERROR|SEVERE/.test(line));
  return unique(lines.slice(Math.max(0, start))).slice(0, MOST_LINES);
}

export function failedMigrationIn(log: string): string | undefined {
  return [...log.matchAll(/Migration ([\d.]+) has failed/g)].at(-1)?.[1];
}
