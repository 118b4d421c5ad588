// "ivif dev" and "ivif sample". IVIF_SERVER and IVIF_UI choose the stack, and IVIF_THOROUGH adds the other databases.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { showLogOnFailure } from '../support/application.js';
import { cell, launchBrowser, logIn, openTab, rowAt, screenshot, visit } from '../support/browser.js';
import { DATABASE_KINDS } from '../support/databases.js';
import { ivifDev } from '../support/dev.js';
import { REPOSITORY, THOROUGH } from '../support/environment.js';
import { Project } from '../support/project.js';
import { halfTypedModels } from './dev/half-typed.js';

const MODEL = 'src/main/ivif/library.xml';
const SERVICE = 'src/main/java/com/acme/service/TagService.java';

for (const kind of THOROUGH ? DATABASE_KINDS : ['h2'])
  describe(`A half-typed model, on ${kind}`, () => halfTypedModels(kind));

function descendantsOf(pid) {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  const pairs = table.map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent) => pairs.flatMap(([child, its]) => (its === parent ? [child, ...below(child)] : []));
  return below(pid);
}

describe('ivif dev', () => {
  let project, dev, browser, page;
  const overlay = () => page.locator('vite-error-overlay .message-body');
  showLogOnFailure(() => dev);

  before(async () => {
    project = Project.create('--model', join(REPOSITORY, 'test/fixtures/sample/src/main/ivif'));
    [dev, browser] = await Promise.all([ivifDev(project), launchBrowser()]);
    page = await openTab(browser, 'about:blank');
    page.setDefaultTimeout(300_000);
    await page.goto(dev.url);
    await logIn(page);
  });
  after(() => Promise.all([browser?.close(), dev?.stop()]));

  it('takes sample rows that obey the model, and says which entity can have none', async () => {
    const { status, output } = project.run('sample', '--rows', '12');
    assert.match(output, /Riddle: only 0 of 12 rows, because No answer is right\./);
    assert.equal(status, 1);
    const [authors, loans, lines, tags, books] = await Promise.all(
      ['author', 'loan', 'loanLine', 'tag', 'book'].map((name) => dev.admin.rows(`${name}Grid`)),
    );
    assert.deepEqual([authors.length, loans.length, lines.length, tags.length], [12, 12, 12, 12], output);
    for (const { name } of authors) assert.match(name, /^\p{Lu}\S+ \p{Lu}\S+$/u);
    assert.ok(authors.some(({ mentor }) => mentor) && authors.some(({ bestseller }) => bestseller));
    for (const { number, lentOn, dueOn, total } of loans)
      assert.ok(/^L-\d{4}$/.test(number) && lentOn < dueOn && total >= 0.5, JSON.stringify(loans));
    assert.deepEqual(new Set(loans.map(({ state }) => state)), new Set(['ASKED', 'LENT', 'BACK']));
    assert.ok(books.length > 0 && books.length < 12, 'admin sees the books of one author');
  });

  it('shows a new field, with the rows and the login', async () => {
    await visit(page, 'tagGrid');
    const before = await page.locator('tbody tr').count();
    project.replace(MODEL, '<string name="code" id="true" length="4"/>', '$&<string name="colour"/>');
    await cell(rowAt(page, 0), 'colour').waitFor();
    assert.deepEqual([await page.locator('tbody tr').count(), project.migrations().length], [before, 2]);
  });

  it('shows a fault of the model with its position, also on a page that is opened later', async () => {
    const position = /library\.xml:\d+:\d+: error unknown-element/;
    await dev.after(() => project.replace(MODEL, '<string name="colour"', '<strin name="colour"'), position);
    await page.reload();
    assert.match(await overlay().textContent(), position);
    await screenshot(page, 'dev-fault');
    project.replace(MODEL, '<strin name', '<string name');
    await overlay().waitFor({ state: 'detached' });
  });

  it('shows a fault of the Java with its position, and runs the mended code', async () => {
    const refusal = 'throw new com.iorga.ivif.ja.FunctionalException("No more tags")';
    const save = `    @Override public com.acme.entity.Tag save(com.acme.entity.Tag tag) { ${refusal} }\n}\n`;
    const position = /^src\/main\/java\/com\/acme\/service\/TagService\.java:\d+:\d+: error: ';' expected/m;
    await dev.after(() => project.replace(SERVICE, /}\s*$/, save), position);
    assert.match(await overlay().textContent(), position);
    await dev.after(() => project.replace(SERVICE, refusal, `${refusal};`), /Up to date/);
    const { text } = await dev.admin.request('tagGrid/save', { body: [{ code: 'NEW' }] });
    assert.match(text, /No more tags/);
  });

  it('serves neither the project’s other files nor the workbench', async () => {
    const file = await fetch(`${dev.url}/@fs${project.path('src/main/resources/application.properties')}`);
    assert.equal(file.status, 403);
    await dev.admin.refused(404, 'ivif-workbench/values', { body: { h2: 'select 1' } });
    assert.match(project.run('dev').stderr, /is running in this project already/);
  });

  it('stops all that it has started, and leaves a project that is up to date', async () => {
    const started = descendantsOf(dev.pid);
    assert.ok(started.length > 0);
    assert.equal(await dev.stop(), 0);
    const states = execFileSync('ps', ['-A', '-o', 'pid=,stat='], { encoding: 'utf8' });
    assert.deepEqual(
      started.filter((pid) => new RegExp(`^\\s*${pid} [^Z]`, 'm').test(states)),
      [],
    );
    project.ok('generate', '--check');
  });
});
