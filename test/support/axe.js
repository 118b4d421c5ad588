import assert from 'node:assert/strict';
import axe from 'axe-core';

const SERIOUS = ['serious', 'critical'];

/** Fails if axe-core finds a serious fault in what the page shows now, in light or in dark mode. */
export async function assertAccessible(page, screen) {
  // The application's content security policy would refuse a script tag.
  if (!(await page.evaluate('window.axe !== undefined'))) await page.evaluate(axe.source);
  const faults = [];
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-bs-theme="${colorScheme}"]`).waitFor();
    // Colours that are still fading would be measured half-way.
    await page.evaluate(
      'document.getAnimations().filter((each) => each instanceof CSSTransition).forEach((each) => each.finish())',
    );
    const { violations } = await page.evaluate(`axe.run({ resultTypes: ['violations'] })`);
    for (const { id, nodes } of violations.filter(({ impact }) => SERIOUS.includes(impact)))
      faults.push(...nodes.map(({ html, failureSummary }) => `${colorScheme}, ${id}: ${html}\n${failureSummary}`));
  }
  assert.equal(faults.length, 0, `${screen} has faults:\n${faults.slice(0, 8).join('\n')}`);
}
