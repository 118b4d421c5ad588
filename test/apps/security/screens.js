import assert from 'node:assert/strict';
import { PASSWORD } from '../../support/application.js';
import { button, eventually, openTab, screenshot } from '../../support/browser.js';

export function describeScreens(site) {
  let app, browser, page;

  before(() => ({ app, browser } = site));

  const menu = () => page.getByRole('navigation', { name: 'Menu' }).getByRole('link').allInnerTexts();

  async function logIn(name, password) {
    await page.getByLabel('User name').fill(name);
    await page.getByLabel('Password').fill(password);
    await button(page.locator('.login'), 'Log in').click();
    await page.locator('.account').getByText(name).waitFor();
  }

  it('shows a visitor the public pages', async () => {
    page = await openTab(browser, `${app.url}/#/noticeGrid`);
    await page.getByText('Open on Monday').waitFor();
    assert.deepEqual(await menu(), ['Notices', 'Welcome']);
  });

  it('manages accounts', async () => {
    await button(page, 'Log in').click();
    await logIn('admin', PASSWORD);
    await page.getByRole('link', { name: 'Accounts' }).click();
    await button(page, 'New account').click();
    await page.getByLabel('User name').fill('newcomer');
    await page.getByLabel('Password').fill('first password');
    await page.getByLabel('clerk').check();
    await screenshot(page, 'security-account');
    await button(page, 'Save').click();
    await page.getByRole('row', { name: 'newcomer clerk Active' }).waitFor();
    await screenshot(page, 'security-accounts');
  });

  it('hides what a user may not do, and changes their password', async () => {
    await button(page, 'Log out').click();
    await logIn('newcomer', 'first password');
    assert.deepEqual(await menu(), ['Notices', 'Employees', 'Welcome', 'Tray', 'Payslips', 'Shortcut', 'Peek']);
    assert.equal(await page.getByRole('link', { name: 'Accounts' }).count(), 0);
    await page.getByRole('navigation', { name: 'Menu' }).getByRole('link', { name: 'Tray' }).click();
    await eventually(() => page.locator('.widgets').getByRole('button').allInnerTexts(), ['Leave']);
    await page.getByRole('link', { name: 'Change password' }).click();
    await page.getByLabel('Current password').fill('first password');
    for (const field of await page.getByLabel('New password').all()) await field.fill('second password');
    await button(page, 'Change password').click();
    await page.getByText('Your password is changed').waitFor();
    assert.deepEqual(await app.admin.as('newcomer', 'second password').ok('security/currentRoles'), ['clerk']);
    assert.deepEqual(page.faults, []);
  });
}
