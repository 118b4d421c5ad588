import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { getOrAdd, unique } from '../../support/collections.js';
import { pathIn } from '../../workspace/disk.js';

/** How a fault of the compiler is printed: by Maven, by javac with a mark below the source, and by Quarkus in short. */
const COMPILER_FAULTS = [
  /^\[ERROR\] (?<file>.+\.java):\[(?<line>\d+),(?<column>\d+)\] (?<message>.*(?:\n {2}\S.*)*)/gm,
  /(?<file>(?:[A-Z]:\\|\/)[^:\n]+\.java):(?<line>\d+): error: (?<message>.*)\n.*\n(?<indent>\s*)\^(?<details>(?:\n {2}\S.*)*)/g,
  /ERROR \[[\w.]*JavaCompilationProvider\] \(.*?\) (?<message>.*(?:\n {2}.*)*), line (?<line>\d+) in (?<file>.*\.java)/g,
];
const MOST_LINES = 25;

/** Why the server does not run, from what it has printed. A fault in a source has its position first. */
export function faultIn(log: string, root: string): string {
  const text = stripVTControlCharacters(log).replaceAll('\r', '');
  const faults = new Map<string, string>();
  for (const { groups = {} } of COMPILER_FAULTS.flatMap((pattern) => [...text.matchAll(pattern)])) {
    const { file = '', line = '', indent, column = (indent?.length ?? 0) + 1, message = '', details = '' } = groups;
    const place = `${pathIn(realpathSync(root), resolve(root, file))}:${line}`;
    getOrAdd(faults, place, () => `${place}:${column}: error: ${message}${details}`);
  }
  return (faults.size > 0 ? [...faults.values()] : ['The application does not start:', ...reasonsIn(text)]).join('\n');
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
