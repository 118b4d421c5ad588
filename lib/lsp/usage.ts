import { defineUsage } from '../commands/usage.js';

export const LSP_USAGE = defineUsage({
  name: 'lsp',
  summary: 'Serve an editor, as a language server',
  options: {
    stdio: { description: 'speak over standard input and output; this is the default' },
  },
  examples: ['--stdio'],
});
