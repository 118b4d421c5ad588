import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import {
  button,
  cell,
  columnValues,
  editor,
  eventually,
  gridIsLoaded,
  launchBrowser,
  logIn,
  newButton,
  openTab,
  pick,
  rowAt,
  save,
  screenshot,
  visit,
} from '../../support/browser.js';

export function describeBrowser(app) {
  describe('in Chromium', () => {
    let browser, page, owner;
    const calls = () => page.evaluate(() => window.calls);
    const ticket = async (subject) => (await app.admin.rows('ticketGrid', { subject }))[0];

    before(async () => {
      await app.admin.create('teamGrid', { id: 30, name: 'Browsers', motto: 'Onward' });
      [owner] = await app.admin.save('agentGrid', [
        { login: 'web', team: 30 },
        { login: 'idle', team: 30 },
      ]);
      await app.admin.save('ticketGrid', [
        {
          subject: 'code one <b>two</b>',
          owner: owner.id,
          urgent: true,
          hours: 6,
          due: '2024-01-31',
          state: 'it\'s "w" \\',
          detail: 'https://example.com/a',
        },
        { subject: 'code alone', detail: 'javascript:alert(1)' },
      ]);
      browser = await launchBrowser();
      page = await logIn(await openTab(browser, app.url));
    });

    after(() => browser?.close());
    afterEach(() => assert.deepEqual(page.faults.splice(0), []));

    it('shows a title as text, and finds a page in the menu', async () => {
      await page.getByLabel('Find a page').fill('teams');
      await page.keyboard.press('Enter');
      await eventually(() => page.locator('h1').innerText(), 'Tom\'s "teams" \\ ${x} */ {{1+1}} <i>');
    });

    it('has an editor for each IVIF type, and keeps the day in another zone', async () => {
      await visit(page, 'ticketGrid?f.subject=typed');
      await newButton(page).click();
      const row = rowAt(page, 0);
      for (const [key, text] of Object.entries({
        subject: 'typed',
        grade: 'G',
        hours: '12',
        due: '2024-03-10',
        seen: '2024-07-01T17:30',
        detail: 'a\nb',
      }))
        await editor(row, key).fill(text);
      await editor(row, 'state').selectOption({ label: '{{1+1}} <b>' });
      await editor(row, 'shift').selectOption({ label: 'Late' });
      await editor(row, 'urgent').check();
      await pick(page, editor(row, 'owner'), 'web');
      await pick(page, editor(row, 'reporter_id'), 'idle');
      await screenshot(page, `features-${app.ui}-editors`);
      await save(page);
      const expected = {
        grade: 'G',
        hours: 12,
        due: '2024-03-10',
        seen: '2024-07-02T00:30:00Z',
        detail: 'a\nb',
        state: 'it\'s "w" \\',
        shift: 20,
        urgent: true,
        owner: owner.id,
        reporter_login: 'idle',
      };
      const stored = await ticket('typed');
      assert.deepEqual({ ...stored, ...expected }, stored);
      assert.deepEqual(
        [await columnValues(page, 'due'), await columnValues(page, 'seen')],
        [['2024-03-10'], ['2024-07-01T17:30']],
      );
      assert.match(await row.getAttribute('class'), /table-danger/);
      assert.equal(await editor(row, 'origin').count(), 0);
    });

    it('filters by ranges, with the days of the browser', async () => {
      await visit(page, 'ticketGrid');
      await page.getByLabel('Filter Seen from').fill('2024-07-01');
      await page.getByLabel('Filter Seen to').fill('2024-07-01');
      await eventually(() => page.url(), /f\.seen\.from=2024-07-01&f\.seen\.to=2024-07-01/);
      await eventually(() => columnValues(page, 'subject'), ['typed']);
      await page.getByLabel('Filter Hours from').fill('13');
      await page.getByText('No rows match the filters').waitFor();
      await page.goBack();
      await eventually(() => columnValues(page, 'subject'), ['typed']);
      assert.equal(await page.getByLabel('Filter Hours from').inputValue(), '');
    });

    it('clears an error when the cell is corrected, and reverts a cell on Escape', async () => {
      await editor(rowAt(page, 0), 'hours').fill('many');
      await eventually(() => cell(rowAt(page, 0), 'hours').innerText(), /Must be a number/);
      await editor(rowAt(page, 0), 'hours').fill('13');
      await eventually(() => page.locator('.field-fault').count(), 0);
      assert.ok(await button(page, 'Save').isEnabled());
      await page.keyboard.press('Escape');
      assert.deepEqual([await columnValues(page, 'hours'), await button(page, 'Save').isEnabled()], [['12'], false]);
    });

    it('asks before leaving unsaved edits', async () => {
      await editor(rowAt(page, 0), 'hours').fill('14');
      await page.getByRole('link', { name: 'Agents' }).click();
      await screenshot(page, `features-${app.ui}-unsaved`);
      await button(page, 'Cancel').click();
      await page.getByRole('searchbox', { name: 'Filter Subject' }).fill('other');
      await button(page, 'Cancel').click();
      await eventually(() => page.getByRole('searchbox', { name: 'Filter Subject' }).inputValue(), '');
      page.stays = true;
      const asked = page.waitForEvent('dialog');
      await page.evaluate(() => setTimeout(() => location.reload()));
      assert.equal((await asked).type(), 'beforeunload');
      page.stays = false;
      assert.deepEqual(await columnValues(page, 'hours'), ['14']);
      await page.getByRole('link', { name: 'Agents' }).click();
      await button(page, 'Discard changes').click();
      await page.getByRole('heading', { name: 'Agents' }).waitFor();
    });

    it('keeps the input of the second of two tabs that save one row', async () => {
      await visit(page, 'ticketGrid?f.subject=typed');
      await editor(rowAt(page, 0), 'hours').fill('20');
      await app.admin.create('ticketGrid', { ...(await ticket('typed')), hours: 30 });
      await button(page, 'Save').click();
      await page.getByText('Someone else has changed this row').waitFor();
      assert.deepEqual(await columnValues(page, 'hours'), ['20']);
      await button(page, 'Discard').click();
      await eventually(() => columnValues(page, 'hours'), ['30']);
    });

    it('keeps unsaved edits through a new login', async () => {
      await editor(rowAt(page, 0), 'hours').fill('31');
      await page.context().clearCookies();
      await button(page, 'Save').click();
      await page.getByText('Your session has ended').waitFor();
      await logIn(page);
      await save(page);
      assert.equal((await ticket('typed')).hours, 31);
    });

    it('runs the toolbar, the tab title and on-select with the selected row', async () => {
      await visit(page, 'agentGrid?f.team=browsers&sort=login');
      assert.ok(await button(page, 'Tickets').isDisabled());
      await rowAt(page, 0).press('Space');
      assert.ok(await button(page, 'Tickets').isDisabled());
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Space');
      assert.deepEqual(await calls(), [
        ['selected', 'idle', 'Onward'],
        ['selected', 'web', 'Onward'],
      ]);
      assert.equal(await page.locator('#chosen').innerText(), 'Chosen: web');
      await screenshot(page, `features-${app.ui}-toolbar`);
      await button(page, 'Greet').click();
      await button(page.getByRole('dialog', { name: 'Greeting' }), 'OK').click();
      await button(page, 'Later').click();
      await page.getByText('unwritten is not written yet').waitFor();
    });

    it('opens an action with a trail that survives a reload and a shared link', async () => {
      await button(page, 'Tickets').click();
      await eventually(() => columnValues(page, 'subject'), ['code one <b>two</b>', 'typed']);
      const shared = await logIn(await openTab(browser, page.url()), 'guest');
      await eventually(() => columnValues(shared, 'subject'), ['code one <b>two</b>', 'typed']);
      await shared.getByRole('navigation', { name: 'Trail' }).getByRole('link', { name: 'Agents WEB' }).click();
      await eventually(() => columnValues(shared, 'login'), ['idle', 'web']);
      await shared.context().close();
    });

    it('hides what the user may not use', async () => {
      const guest = await logIn(await openTab(browser, `${app.url}/#/agentGrid`), 'guest');
      await gridIsLoaded(guest);
      assert.deepEqual(
        [
          await button(guest, 'Tickets').count(),
          await button(guest, 'Audit').count(),
          await guest.getByRole('link', { name: 'My ticket' }).count(),
        ],
        [1, 0, 0],
      );
      await visit(guest, 'codeGrid');
      assert.deepEqual([await button(guest, 'Click').count(), await button(guest, 'Audit').count()], [2, 0]);
      await visit(guest, 'myTicketGrid');
      await guest.getByText('You do not have access to this page').waitFor();
      await guest.context().close();
    });

    it('runs the AngularJS of <code>', async () => {
      await visit(page, 'codeGrid');
      await screenshot(page, `features-${app.ui}-code`);
      assert.deepEqual((await page.locator('th').allInnerTexts()).slice(0, 4), ['Subject', 'Team', 'Facts', 'Tools']);
      assert.deepEqual(await page.locator('.facts').allInnerTexts(), [
        'WEB|€6.00|31/01/2024|{{1+1}} <b>|cod|21',
        '||||cod|19',
      ]);
      assert.deepEqual(
        await page
          .locator('.facts')
          .evaluateAll((cells) => cells.map(({ className, title }) => `${className.replace(/ ng-\w+/g, '')} ${title}`)),
        ['facts late web!', 'facts !'],
      );
      assert.deepEqual(
        (await page.locator('.tools').allInnerTexts()).map((text) => text.replace(/\s+/g, '')),
        ['urgentone;<b>two</b>;linkClickAudit', 'calmalone;linkClickAudit'],
      );
      assert.deepEqual(
        await page.locator('.tools a').evaluateAll((links) => links.map((link) => link.getAttribute('href'))),
        ['https://example.com/a', { vue: null, angularjs: 'unsafe:javascript:alert(1)' }[app.ui]],
      );
      await button(rowAt(page, 1), 'Click').click();
      assert.deepEqual(await calls(), [
        ['clicked', 'code alone'],
        ['clicked', 'code alone'],
      ]);
      await cell(rowAt(page, 0), 'subject').click();
      await eventually(() => columnValues(page, 'motto'), ['Onward']);
    });

    it('follows editable-if and required-if as a row is edited, and saves what ng-model sets', async () => {
      await app.admin.create('ticketGrid', { subject: 'ruled', hours: 9, state: 'O' });
      await visit(page, 'ruleGrid?f.subject=ruled&locked');
      assert.deepEqual([await editor(rowAt(page, 0), 'hours').count(), await newButton(page).count()], [0, 0]);
      await visit(page, 'ruleGrid?f.subject=ruled');
      const row = rowAt(page, 0);
      assert.equal(await editor(row, 'subject').count(), 0);
      await editor(row, 'hours').fill('1');
      await editor(row, 'subject').waitFor();
      await row.getByLabel('Grade').fill('M');
      await editor(row, 'state').selectOption({ label: 'Closed' });
      await eventually(() => cell(row, 'reason').innerText(), /Required/);
      await editor(row, 'reason').fill('solved');
      await save(page);
      await button(page.getByRole('dialog', { name: 'Closed' }), 'OK').click();
      assert.deepEqual([(await ticket('ruled')).grade, await editor(row, 'hours').count()], ['M', 0]);
    });

    it('shows a FunctionalException once, as text', async () => {
      await newButton(page).click();
      await editor(rowAt(page, 0), 'subject').fill('forbidden');
      await button(page, 'Save').click();
      await eventually(() => page.locator('.alert-danger').allInnerTexts(), ['Größe: 名前 is <b>forbidden</b>']);
    });

    it('offers filters that are no columns', async () => {
      await visit(page, 'searchGrid');
      await page.getByLabel('Filter Wanted').selectOption({ label: 'Closed' });
      await eventually(() => columnValues(page, 'reason'), ['SEARCH LONG']);
      await visit(page, 'ticketGrid');
      await page.getByLabel('Filter Team motto').fill('onward');
      await eventually(() => columnValues(page, 'subject'), ['code one <b>two</b>', 'typed']);
    });

    it('asks a new row for the parts of its key, and carries a large id exactly', async () => {
      await visit(page, 'dutyGrid');
      await newButton(page).click();
      await pick(page, editor(rowAt(page, 0), 'team_id'), 'Browsers');
      await editor(rowAt(page, 0), 'shift').selectOption({ label: 'Early' });
      await editor(rowAt(page, 0), 'state').selectOption({ label: 'Open' });
      await save(page);
      assert.deepEqual(await columnValues(page, 'team_name'), ['Browsers']);

      await visit(page, 'groupGrid?f.key=large');
      await newButton(page).click();
      await editor(rowAt(page, 0), 'id').fill('9007199254740995');
      await editor(rowAt(page, 0), 'key').fill('large');
      await save(page);
      await editor(rowAt(page, 0), 'value').fill('edited');
      await save(page);
      assert.deepEqual(
        (await app.admin.rows('groupGrid', { value: 'edited' })).map(({ id }) => id),
        ['9007199254740995'],
      );
    });

    it('creates, edits and deletes a record in a form', async () => {
      await visit(page, 'teamForm');
      for (const title of ['Basics', 'Spirit']) await page.getByText(title, { exact: true }).waitFor();
      await button(page, 'Save').click();
      await eventually(() => page.locator('.field-fault').allInnerTexts(), ['Required', 'Required']);
      await page.getByLabel('Id').fill('31');
      await page.getByLabel('Name', { exact: true }).fill('Formed');
      await save(page);
      await eventually(calls, [['clicked', 'saved Formed']]);
      await page.reload();
      await page.getByLabel('Motto').fill('Again');
      await save(page);
      assert.deepEqual(await app.admin.rows('teamGrid', { name: 'formed' }), [
        { id: 31, name: 'Formed', motto: 'Again' },
      ]);
      await button(page, 'Delete').click();
      await button(page.getByRole('dialog'), 'Delete').click();
      await page.getByText('Deleted.').waitFor();
      assert.deepEqual(await app.admin.rows('teamGrid', { name: 'formed' }), []);
    });

    it('has editors for the further types, files and collections', async () => {
      await app.admin.create('tagGrid', { label: 'picked' });
      await visit(page, 'bookForm');
      const fields = {
        Title: 'From the form',
        Price: '12345678901234567.8',
        Rating: '2.5',
        Launch: '09:05',
        Token: '123e4567-e89b-42d3-a456-426614174001',
        Blurb: 'a\nb',
        Shelf: 'B',
      };
      for (const [label, text] of Object.entries(fields)) await page.getByLabel(label).fill(text);
      const upload = (buffer) =>
        page
          .locator('[data-field="cover"] input[type=file]')
          .setInputFiles({ name: 'c.bin', mimeType: 'text/plain', buffer });
      await upload(Buffer.alloc(2000));
      await page.getByText('Must be at most 1,000 bytes').waitFor();
      await upload(Buffer.from([1, 2, 250]));
      await page.getByText('c.bin (3 bytes)').waitFor();
      await pick(page, page.getByLabel('Add to Tags'), 'picked');
      const chapters = page.getByRole('region', { name: 'Chapters' });
      await button(chapters, 'Add row').click();
      await editor(rowAt(chapters, 0), 'number').fill('1');
      await editor(rowAt(chapters, 0), 'heading').fill('Opening');
      await save(page);
      await screenshot(page, `features-${app.ui}-form`);

      const book = await app.admin.load('bookForm', (await app.admin.rows('bookGrid', { title: 'From the form' }))[0]);
      assert.deepEqual(
        [book.price, book.rating, book.launch, book.tags[0].label, book.chapters[0].heading],
        [fields.Price, 2.5, '09:05:00', 'picked', 'Opening'],
      );
      const download = page.waitForEvent('download');
      await page.getByRole('link', { name: 'Download (3 bytes)' }).click();
      assert.deepEqual(readFileSync(await (await download).path()), Buffer.from([1, 2, 250]));
      await button(page, 'Remove picked').click();
      await button(chapters, 'Delete row').click();
      await save(page);
      const emptied = await app.admin.load('bookForm', { id: book.id });
      assert.deepEqual([emptied.tags, emptied.chapters], [[], []]);
    });
  });
}
