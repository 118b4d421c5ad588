/** A flag. Its key in `options` is its name as Yeoman spells it: `dryRun` is `--dry-run`. */
export interface Option {
  description: string;
  /** What help shows for its value, such as `<entity>`. A flag without one is a switch. */
  value?: string;
  repeatable?: true;
  /** Gives a switch its `--no-` form, with this description. */
  negation?: string;
  letter?: string;
}

/** How a command is called, by `ivif` and by `yo`. */
export interface Usage {
  name: string;
  summary: string;
  /** Their descriptions, in order. All are optional, and a last one named with `...` takes the rest. */
  arguments?: Record<string, string>;
  options: Record<string, Option>;
  examples: string[];
}

type ValueOf<O> = O extends { repeatable: true } ? string[] : O extends { value: string } ? string : boolean;
type ValuesOf<Options> = { [Name in keyof Options]?: ValueOf<Options[Name]> };

/** Keeps the type of each option, from which `FlagsOf` follows. */
export function defineUsage<const U extends Usage>(usage: U): U {
  return usage;
}

export const WRITING = {
  yes: { letter: 'y', description: 'take the default of every question that has no flag' },
  force: { description: "in a conflict, take the generator's version and back yours up" },
  allowDataLoss: { description: 'write a migration even if it cuts or empties stored values' },
  dropUnused: { description: 'drop, with their data, the tables and columns that the model no longer has' },
} as const;

export const DRY_RUN = { dryRun: { description: 'show what would be written, and write nothing' } } as const;
export const CHECK = { check: { description: 'write nothing, and exit with 1 if anything would change' } } as const;

/** Of the commands that change the model. */
export const EDITING = { ...DRY_RUN, ...WRITING } as const;

/** Of the commands whose change can end an entity's default screens. */
export const KEEP_SCREENS = {
  keepScreens: {
    description: 'write into the model the default screens that would go; this is the default',
    negation: 'let them go',
  },
} as const;

/** The flags that regeneration and the questions read, whichever command runs. */
export type Flags = ValuesOf<typeof EDITING & typeof CHECK & typeof KEEP_SCREENS>;

export type FlagsOf<U extends Usage> = Flags & ValuesOf<U['options']>;

/** An option's name as the command line spells it. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
