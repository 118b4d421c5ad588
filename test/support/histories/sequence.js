import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { check } from '../model.js';
import { CHANGES, firstSketch, LOSSY } from './changes.js';
import { Mapping, Records } from './records.js';
import { filesOf, lineageOf, mergeSketches, stateRenames } from './sketch.js';

const MODEL = 'src/main/ivif/random';
const serviceOf = ({ name }) => `src/main/java/com/acme/service/${name}Service.java`;

function diceOf(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const twice = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((twice ^ (twice >>> 15)) >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  return { below, chance: (odds) => next() < odds, pick: (items) => items[below(items.length)] };
}

/** Works on several databases at once. All have finished before a failure is thrown, so none disturbs the next sequence. */
async function onAll(items, work) {
  const failure = (await Promise.allSettled(items.map(work))).find(({ status }) => status === 'rejected');
  if (failure) throw failure.reason;
}

function mappingOf(sketch) {
  const { model } = check(...filesOf(sketch).values());
  return model && new Mapping(sketch, model);
}

/** Two branches' changes of one model, with a model for their merge. Undefined if they do not make a valid one. */
function storyOf(dice) {
  const base = firstSketch(dice);
  const branches = [0, 1].map(() => {
    let sketch = base;
    return Array.from({ length: 1 + dice.below(2) }, () => {
      const before = sketch;
      sketch = structuredClone(before);
      // `ivif rename` leaves no trace in the model, and people delete the statements that have served.
      if (dice.chance(0.5))
        for (const item of [sketch.entities, sketch.fields].flatMap(Object.values)) delete item.from;
      const names = Array.from({ length: 1 + dice.below(2) }, () => dice.pick(Object.keys(CHANGES)));
      const outcomes = names.map((name) => markFresh(sketch, before, CHANGES[name](sketch, dice)));
      // Rows that move to another table do not take the values of a removed field along.
      const isLossy = outcomes.includes(LOSSY) || (names.includes('changeStrategy') && names.includes('removeField'));
      stateRenames(sketch, before);
      return { names, isLossy, mapping: mappingOf(sketch) };
    });
  });
  if (branches.flat().some(({ mapping }) => !mapping)) return undefined;
  const merged = mappingOf(mergeSketches(base, ...branches.map((steps) => steps.at(-1).mapping.sketch)));
  return merged && isUnambiguous(base, branches, merged.sketch) && { base: mappingOf(base), branches, merged };
}

/** Whether the merged model can hold all that both branches have stored, and says which name means what. */
function isUnambiguous(base, branches, merged) {
  const ends = branches.map((steps) => steps.at(-1).mapping.sketch);
  const keyOf = (sketch, id) => sketch.entities[lineageOf(sketch, id).at(-1)]?.key;
  const hasRenamed = ({ options }) => Object.entries(base.options).some(([id, { name }]) => options[id]?.name !== name);
  const holds = (sketch) =>
    Object.keys(sketch.entities).every((id) => keyOf(sketch, id) !== 'long' || keyOf(merged, id) !== 'integer') &&
    Object.entries(sketch.fields).every(
      ([id, { type, target }]) =>
        base.fields[id] ||
        !merged.fields[id] ||
        (merged.fields[id].type === type && merged.fields[id].target === target),
    );
  const swapsOptions = branches.flat().some(({ names }) => names.includes('swapOptions'));
  return ends.every(holds) && !(swapsOptions && ends.every(hasRenamed));
}

/** What has come or been renamed since the last generation has no earlier name to swap. */
function markFresh(sketch, before, result) {
  for (const kind of ['entities', 'fields', 'options'])
    for (const [id, item] of Object.entries(sketch[kind])) {
      const old = before[kind][id];
      Object.defineProperty(item, 'isFresh', {
        value: !old || Boolean(old.from) || ['name', 'boxed', 'owner', 'shape'].some((key) => old[key] !== item[key]),
        configurable: true,
      });
    }
  return result;
}

/**
 * One history of a team: a model with rows, changes and hand edits on two branches, and their merge. `databases` has three
 * of each kind: one for each branch, and one that is new after the merge.
 */
export class Sequence {
  log = [];
  tally = { values: 0, lines: 0, bridged: 0, stopped: 0, squashed: 0, madeAnew: 0, byHand: 0 };
  methods = [];

  constructor(seed, repository, databases) {
    Object.assign(this, { seed, repository, databases, dice: diceOf(seed) });
    while (!this.story) this.story = storyOf(this.dice);
  }

  async run() {
    const { repository, databases, story } = this;
    await onAll(databases.flat(), (database) => database.reset());
    await this.generate(story.base);
    repository.commit();
    const sides = [0, 1].map((side) => databases.map((three) => new Records(three[side])));
    await onAll(sides.flat(), (records) => this.advance(records, story.base));

    const versions = [];
    for (const [side, steps] of story.branches.entries()) {
      await repository.branch(`side${side}`, () => this.work(steps, sides[side]));
      versions.push(this.versions());
    }
    // Two branches that begin with the same change have the same migration for it.
    await this.merge(versions[1].find((version) => !versions[0].includes(version)));
    await this.verify(sides);
    return this.tally;
  }

  async work(steps, databases) {
    const { dice, repository } = this;
    for (const { names, isLossy, mapping } of steps) {
      this.log.push(`changes: ${names}`);
      await this.generate(mapping, `${isLossy ? ' --allow-data-loss' : ''}${dice.chance(0.1) ? ' --drop-unused' : ''}`);
      await onAll(databases, (records) => this.advance(records, mapping));
      const entity = dice.pick(Object.keys(mapping.sketch.entities));
      const line = `    int byHand${this.methods.length}() { return 42; }`;
      repository.replace(serviceOf(mapping.sketch.entities[entity]), /\}\n$/, `${line}\n}\n`);
      this.methods.push({ entity, line });
    }
    if (steps.length > 1 && dice.chance(0.3)) {
      this.log.push(await repository.ivif('migration squash --allow-data-loss'));
      this.tally.squashed++;
      await onAll(databases, async ({ database }) => assert.ok(await database.migrate(repository)));
    }
  }

  /** People resolve the model, and keep both sides' methods where git cannot. All else is left as git has left it. */
  async merge(firstOfSecond) {
    const { repository, story } = this;
    repository.tryGit('merge', '--no-edit', 'side0');
    this.writeModel(story.merged);
    const consent = story.branches.flat().some(({ isLossy }) => isLossy) ? ' --allow-data-loss' : '';
    const { status, output } = await repository.tryIvif(`generate${consent}`);
    this.log.push(`merged: ${output}`);
    if (/cannot both run/.test(output)) {
      this.tally.stopped++;
      this.log.push(await repository.ivif(`migration squash ${firstOfSecond} --allow-data-loss`));
    } else if (/have the same key/.test(output) && status !== 0) {
      // One branch has added an entity to a hierarchy that the other has put into one table.
      await repository.ivif('generate --allow-data-loss');
    } else assert.equal(status, 0, output);
    if (this.versions().some((version) => version.split('.').length > 2)) this.tally.bridged++;
    const again = await repository.ivif('generate');
    assert.doesNotMatch(again, /Migration V/);
  }

  async verify(sides) {
    const { repository, story, tally } = this;
    const owners = {};
    for (const { sketch } of [story.base, ...story.branches.flat().map(({ mapping }) => mapping), story.merged])
      for (const [id, { owner }] of Object.entries(sketch.fields)) (owners[id] ??= new Set()).add(owner);
    await onAll(this.databases, async ([, , fresh], index) => {
      await this.advance(new Records(fresh), story.merged);
      const schema = await fresh.schema();
      for (const [side, records] of sides.map((each) => each[index]).entries()) {
        const { database } = records;
        const hasCaughtUp = database.applied.some((version) => !this.versions().includes(version));
        if (!(await database.migrate(repository))) {
          assert.match(this.log.at(-1), /must be made anew/);
          tally.madeAnew++;
          continue;
        }
        // The second branch's user does what the squash has asked for.
        const asked = side === 1 ? this.log.at(-1).matchAll(/(\S+)\.(\S+) from (\d+) to (\d+) \(/g) : [];
        for (const [, table, column, from, to] of asked) {
          const name = database.quote(column);
          await database.run(`update ${database.quote(table)} set ${name} = ${to} where ${name} = ${from}`);
          tally.byHand++;
        }
        // One that has caught up keeps what only it had, under names that end in a version.
        const isInUse = (line) => !(hasCaughtUp || tally.squashed) || !/_v\d+_\d+|_unused/.test(line);
        const loosely = (lines) =>
          lines.filter(isInUse).map((line) => (hasCaughtUp || tally.squashed ? line.replace(/ (yes|no)$/, '') : line));
        assert.deepEqual(
          loosely(await database.schema()),
          loosely(schema),
          `${database.kind}: the schema of side ${side}`,
        );
        const checked = await records.check(story.merged, owners);
        tally.values += checked;
      }
    });
    const classes = repository.files('src/main/java');
    for (const { entity, line } of this.methods) {
      // The class of a removed entity stays as a file of the user's, under whatever name is free.
      const now = story.merged.sketch.entities[entity];
      const holders = classes.filter((path) => repository.read(path).includes(line));
      const living = holders.filter((path) =>
        Object.values(story.merged.sketch.entities).map(serviceOf).includes(path),
      );
      assert.ok(holders.length > 0, `${line.trim()} is in no class`);
      assert.deepEqual(living, now ? [serviceOf(now)] : [], `the classes with ${line.trim()}`);
      tally.lines++;
    }
  }

  async advance(records, mapping) {
    assert.ok(await records.database.migrate(this.repository));
    // Dice of their own, so that a seed tells the same story on any set of databases.
    await records.addSome(mapping, diceOf(this.seed + records.all.length));
  }

  async generate(mapping, flags = '') {
    this.writeModel(mapping);
    this.log.push(await this.repository.ivif(`generate${flags}`));
  }

  writeModel({ sketch }) {
    rmSync(this.repository.path(MODEL), { recursive: true, force: true });
    for (const [name, text] of filesOf(sketch)) this.repository.write(`${MODEL}/${name}`, `${text}\n`);
    this.log.push([...filesOf(sketch).values()].join('').replace(/\n|<\/?entities>/g, ''));
  }

  versions() {
    return this.repository
      .files('.ivif/schema')
      .map((path) => /([\d.]+)\.json$/.exec(path)?.[1])
      .filter(Boolean);
  }
}
