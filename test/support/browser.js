import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.js';
import { PASSWORD, routeOf } from './application.js';
import { REPOSITORY } from './environment.js';

export function launchBrowser() {
  const executablePath = findBrowser();
  assert.ok(executablePath, 'No Chromium was found: install it, or name it in CHROME_BIN');
  return chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  });
}

/** A tab at the login page. `page.faults` gathers script errors, blocked content and requests to other hosts. */
export async function openTab(browser, url, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1360, height: 820 },
    locale: 'en-GB',
    timezoneId: 'America/Los_Angeles',
    ...options,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(15_000);
  page.faults = [];
  page.on('pageerror', (error) => page.faults.push(error.message));
  page.on(
    'console',
    (message) =>
      message.type() === 'error' &&
      !message.text().startsWith('Failed to load resource') &&
      page.faults.push(message.text()),
  );
  page.on(
    'request',
    (request) =>
      /^https?:/.test(request.url()) &&
      !request.url().startsWith(new URL(url).origin) &&
      page.faults.push(request.url()),
  );
  page.on('dialog', (dialog) => (page.stays ? dialog.dismiss() : dialog.accept()));
  await page.goto(url);
  return page;
}

export async function logIn(page, user = 'admin', password = PASSWORD) {
  await page.getByLabel('User name').fill(user);
  await page.getByLabel('Password', { exact: true }).first().fill(password);
  await page.keyboard.press('Enter');
  await page.getByRole('navigation', { name: 'Menu' }).waitFor();
  return page;
}

/** Retries until what is read is as expected, since a page changes a moment after what is done to it. */
export async function eventually(read, expected, patience = 15_000) {
  const deadline = Date.now() + patience;
  for (;;) {
    const actual = await read();
    try {
      return expected instanceof RegExp ? assert.match(actual, expected) : assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
/** The button that adds to a grid, as Vue and AngularJS call it. */
export const newButton = (page) => page.getByRole('button', { name: /^(New|Add row)$/ });
export const rowAt = (scope, index) => scope.locator('tbody tr:not(.row-fault)').nth(index);
export const cell = (row, key) => row.locator(`td[data-column="${key}"]`);
export const editor = (row, key) => cell(row, key).locator('input:not([hidden]), select, textarea');

/** What the cells of a column show, whether as text or in an editor. */
export function columnValues(scope, key) {
  return scope.locator(`tbody td[data-column="${key}"]`).evaluateAll((cells) =>
    cells.map((td) => {
      const control = td.querySelector('input, select, textarea');
      return control?.selectedOptions?.[0]?.text ?? control?.value ?? td.textContent.trim();
    }),
  );
}

export async function gridIsLoaded(page) {
  await page.locator('.grid-panel[aria-busy="false"]').waitFor();
}

/** Opens a page afresh, whatever edits the last one has. */
export async function visit(page, address) {
  const { origin } = new URL(page.url());
  await page.goto('about:blank');
  await page.goto(`${origin}/#/${address}`);
  await page.locator('.grid-panel[aria-busy="false"], .record-form, .state-notice:has(.icon)').first().waitFor();
}

/** From a grid to its form for a new record. An editable grid leads there through a new row. */
export async function newInForm(page) {
  await gridIsLoaded(page);
  await button(page, 'New').click();
  const [form, onward] = [page.locator('.record-form'), button(page, 'Continue in the form')];
  await form.or(onward).waitFor();
  if (await onward.isVisible()) await onward.click();
  await form.waitFor();
}

export async function pick(page, input, text) {
  await input.fill(text);
  await page.locator('.picker-list').getByRole('option', { name: text }).first().click();
}

export async function save(page) {
  const answered = page.waitForResponse(/\/save/);
  await button(page, 'Save').click();
  const response = await answered;
  assert.equal(response.status(), 200, await response.text());
  await eventually(() => button(page, 'Discard').isDisabled(), true);
  await page.locator('.is-loading, [inert]').first().waitFor({ state: 'detached' });
}

/** For people to look at, in `.test-output`. */
export async function screenshot(page, name) {
  mkdirSync(join(REPOSITORY, '.test-output'), { recursive: true });
  await page.screenshot({ path: join(REPOSITORY, '.test-output', `${name}.png`) });
}

export async function openEveryGrid(page, { grids }) {
  for (const { name } of grids) {
    await visit(page, routeOf(name));
    assert.equal(
      (await page.locator('.grid-panel .icon-error, .alert-danger').count()) + (await page.locator('h1').count()),
      1,
      name,
    );
  }
}
