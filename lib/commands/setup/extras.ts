import type { ProjectSettings } from '../../cartridges/cartridge.js';

/** What a project can switch on and off at any time. */
export type Extras = Pick<ProjectSettings, 'shipping' | 'monitoring'>;

export const EXTRA_OPTIONS = {
  shipping: {
    description: 'add a Dockerfile, a Compose file and a GitHub Actions workflow',
    negation: 'do without them',
  },
  monitoring: { description: 'log as JSON, and serve metrics for Prometheus', negation: 'do neither' },
} as const;

/** What is off is left out of the settings. */
export function extrasOf(flags: Extras, present: Extras = {}): Extras {
  return {
    shipping: (flags.shipping ?? present.shipping) || undefined,
    monitoring: (flags.monitoring ?? present.monitoring) || undefined,
  };
}
