import assert from 'node:assert/strict';
import { CLI, Project } from '../support/project.js';
import { KEYS, Terminal } from '../support/terminal.js';
import { yo } from '../support/yeoman.js';

const BOARD = 'src/main/ivif/views/Board.xml';
const OVERVIEW = 'src/main/ivif/views/Overview.xml';
const WEB = 'src/main/ivif-generated-sources/webapp/ivif';

describe('ivif dashboard', () => {
  let project;
  const dashboard = (flags, ...more) => project.ok('dashboard', ...flags.split(' '), ...more);
  const tiles = () => JSON.parse(project.run('model', '--json').stdout).dashboards[0].tiles;
  const parts = () => [
    project.files().some((path) => path.includes('/ja/dashboard/')),
    project.has(`${WEB}/dashboards`),
    project.has(`${WEB}/charts`),
    ...['package.json', 'package-lock.json'].map((path) => project.read(path).includes('chart.js')),
  ];

  before(() => {
    project = Project.create();
    project.ok('selection', 'State', '--options', 'DRAFT,PRINTED');
    const fields = ['title:string', 'price:decimal', 'soldOn:date', 'state:State'];
    project.ok('entity', 'Book', ...fields.flatMap((field) => ['--field', field]));
    project.ok('entity', 'Shelf', '--field', 'name:string');
    project.ok('grid', 'Books', '--entity', 'Book', '--columns', 'title,price');
  });

  it('brings the runtime with the first dashboard, and the chart library with the first chart', () => {
    assert.deepEqual(parts(), [false, false, false, false, false]);
    dashboard('Board --home --roles boss --tile drafts --entity Book --where', '$record.state = State.DRAFT');
    assert.deepEqual(parts(), [true, true, false, false, false]);
    dashboard('Board --tile sales --entity Book --of price --by-month soldOn --limit 6');
    assert.deepEqual(parts(), [true, true, true, true, true]);
    dashboard('Board --tile states --kind pie-chart --entity Book --group-by state');
    dashboard('Board --tile latest --grid Books');
    dashboard('Board --tile shelves --entity Shelf --grid ShelfGrid');
    const lines = [
      'dashboard Board (home) [boss]',
      '  figure drafts: count of Book',
      '  line-chart sales: sum of Book.price by month of soldOn',
      '  pie-chart states: count of Book by state',
      '  short-grid latest: 5 rows of Books',
    ];
    assert.ok(project.run('model').stdout.includes(lines.join('\n')), project.run('model').stdout);
  });

  it('writes nothing for a tile that is wrong', () => {
    const before = project.snapshot();
    for (const [flags, message] of [
      ['--tile drafts --entity Book', /is a tile of Board already/],
      ['--tile a --entity Book --of title', /Board\.xml:\d+:\d+.*"title" is not a number/],
      ['--tile a --entity Book --limit 3', /--limit does not apply to a figure/],
      ['--tile a --kind bar-chart --entity Book', /Give --group-by or --by-month/],
      ['--entity Book', /Give --tile/],
    ]) {
      const { status, stderr } = project.run('dashboard', 'Board', ...flags.split(' '));
      assert.notEqual(status, 0);
      assert.match(stderr, message);
    }
    assert.deepEqual(project.snapshot(), before);
  });

  it('moves the home page from one dashboard to another', () => {
    dashboard('Other --home --tile books --entity Book');
    assert.doesNotMatch(project.read(BOARD), /home=/);
    project.ok('remove', 'Other');
    dashboard('Board --home');
    assert.match(project.read(BOARD), /home="true"/);
  });

  it('asks for a dashboard and its tiles in a terminal', async () => {
    const { enter, down } = KEYS;
    const terminal = new Terminal(`${process.execPath} ${CLI} dashboard`, { cwd: project.root });
    const steps = [
      [/Dashboard name/, enter],
      [/Name of a tile/, 'takings', enter],
      [/What it shows/, down, enter],
      [/Entity/, enter],
      [/What to work out/, down, enter],
      [/Of/, enter],
      [/soldOn, by month/, down, down, enter],
      [/Condition/, '$record.price < 100', enter],
      [/Its heading/, enter],
      [/Another tile/, 'y', enter],
      [/Name of a tile/, 'some', enter],
      [/What it shows/, ...Array(4).fill(down), enter],
      [/Grid/, enter],
      ...[/Condition/, /Its heading/, /Another tile/, /in place of Board/, /Roles/, /Title/, /Write/].map(
        (question) => [question, enter],
      ),
    ];
    for (const step of steps) await terminal.answer(...step);
    const { status, output } = await terminal.finish();
    assert.equal(status, 0, output);
    assert.match(
      project.read(OVERVIEW),
      /<bar-chart name="takings" .*aggregate="sum" of="price" by-month="soldOn">\s+<where>\$record.price &lt; 100<[^]*<short-grid name="some" .*grid="Books"/,
    );
  });

  it('takes flags and answers under yo', async () => {
    await yo(project, 'dashboard', { args: 'Overview --tile mix --entity Book --group-by state --yes' });
    const answers = { tile: 'dearest', kind: 'figure', entity: 'Book', aggregate: 'max', of: 'price' };
    await yo(project, 'dashboard', { args: 'Overview', answers });
    assert.match(
      project.read(OVERVIEW),
      /<bar-chart name="mix" .*group-by="state"[^]*name="dearest" .*"max" of="price"/,
    );
    project.ok('remove', 'Overview');
  });

  it('follows the renaming of all that it names', () => {
    project.replace(BOARD, 'grid="Books"/>', 'grid="Books"><column ref="title"/><column ref="price"/></short-grid>');
    project.ok('role', 'clerk', '--allow', 'Board');
    const renames = 'Book.price cost,Book.soldOn day,State.DRAFT NEW,Book Title,Books Titles,Shelf Rack,boss chief';
    for (const pair of [...renames.split(','), 'Board.drafts unprinted', 'Board Wall'])
      project.ok('rename', ...pair.split(' '));
    const text = project.read(BOARD);
    for (const part of ['of="cost" by-month="day"', 'ref="cost"', 'State.NEW', 'grid="Titles"', 'grid="RackGrid"'])
      assert.ok(text.includes(part), text);
    assert.match(text, /name="Wall".*roles-allowed="chief".*\s+<figure name="unprinted" entity="Title"/);
    assert.match(project.run('model', '--format', 'access').stdout, /dashboard +Wall +.*clerk/);
  });

  it('loses a tile along with what it is about, but never a condition', () => {
    assert.match(project.run('remove', 'State.NEW', '--cascade').stderr, /only you can say/);
    project.ok('remove', 'Title.cost', '--cascade', '--allow-data-loss');
    assert.deepEqual(
      tiles().map(({ name, columns }) => columns ?? name),
      ['unprinted', 'states', ['title'], 'shelves'],
    );
    project.ok('remove', 'Rack', '--cascade', '--allow-data-loss');
    project.ok('remove', 'Titles', '--cascade');
    project.ok('remove', 'Wall.states');
    assert.deepEqual(
      tiles().map(({ name }) => name),
      ['unprinted'],
    );
    project.ok('remove', 'Wall', '--cascade');
    assert.deepEqual(parts(), [false, false, false, false, false]);
  });
});
