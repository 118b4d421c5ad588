import type { Option, Selection } from '../definitions';
import { translated } from '../language/model-texts';
import { language, t } from '../language/texts';
import { messageService } from '../messages/messages';
import { remembered } from '../remembered';

/** What `$inject($window)` gives. */
export const browser = window;

/** Each option is also a member, under its name. */
export function defineSelection(options: Option[]): Selection {
  options.forEach(translated);
  const titles = remembered(language, () => Object.fromEntries(options.map(({ id, title }) => [id, title])));
  return {
    ...Object.fromEntries(options.map((option) => [option.name, option])),
    options,
    get titlesByValue() {
      return titles();
    },
  };
}

/** A link made of stored data must not run a script. */
export function safeUrl(url: string): string | undefined {
  try {
    return ['http:', 'https:', 'mailto:', 'tel:'].includes(new URL(url, location.href).protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Stands in for a function of a client service, and says so once. */
export function notWritten(name: string): (...values: unknown[]) => undefined {
  let isSaid = false;
  return () => {
    // Later, because a condition calls its function while the page is being drawn.
    if (!isSaid)
      setTimeout(() =>
        messageService.addAlertMessage({
          message: t('{name} is not written yet. It is in src/main/webapp/services.', { name }),
        }),
      );
    isSaid = true;
    return undefined;
  };
}
