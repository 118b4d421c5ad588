import type { Program } from '../../model/program.js';
import type { LinkContext } from '../context.js';

const HINT = 'use Vue: --ui vue';

/** Only Vue draws ISML's pages. One fault says so, however many there are. */
export function requireFrontEnd({ pages, controllers }: Program, { settings, diagnostics }: LinkContext): void {
  if (settings.ui === 'vue') return;
  const [page, ...others] = pages;
  const controller = controllers.find(({ builtIn }) => !builtIn);
  if (page) {
    const what = others.length > 0 ? `${page.name} and the model's other ISML pages` : `the ISML page ${page.name}`;
    diagnostics.report('needs-vue', page.span, `AngularJS cannot show ${what}`, HINT);
  } else if (controller)
    diagnostics.report(
      'not-applied',
      controller.span,
      'the menu of an AngularJS front end offers no controllers',
      HINT,
    );
}
