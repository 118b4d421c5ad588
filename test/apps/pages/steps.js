import { button } from '../../support/browser.js';

/** The texts that the turns of a page's loops show. */
export function labels({ data }) {
  return Object.values(data)
    .flat()
    .flatMap((turn) =>
      Object.values(turn)
        .map((widget) => widget?.text)
        .filter(Boolean),
    );
}

/** What a user does with pages. `app` gets its client and its browser tab only once the tests run. */
export function stepsIn(app) {
  return {
    open: (entry, options) => app.admin.ok('_pages/open', { body: { entry }, ...options }),
    animal: async (name) => (await app.admin.rows('animalGrid', { name }))[0],
    heading: (name) => app.page.getByRole('heading', { name, level: 1 }).waitFor(),

    async press(name, scope = app.page) {
      const answered = app.page.waitForResponse(/_pages\/act/);
      await button(scope, name).click();
      await answered;
      await app.page.locator('.widgets[aria-busy="false"]').waitFor();
    },

    async visit(entry) {
      await app.page.goto('about:blank');
      await app.page.goto(`${app.url}/#/${entry}`);
      await app.page.locator('.widgets').first().waitFor();
    },
  };
}
