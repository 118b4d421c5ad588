import { focusEditorSoon, part } from '../part';
import { AccountsState } from './account';
import formMarkup from './account-form.html?raw';
import accountsMarkup from './accounts.html?raw';
import { PasswordForm } from './password';
import passwordMarkup from './password.html?raw';
import { TokensState } from './tokens';
import tokensMarkup from './tokens.html?raw';

export const accountParts = {
  ivifAccounts: part(accountsMarkup, () => {
    const state = new AccountsState();
    void state.load();
    return { state };
  }),

  ivifAccountForm: part<{ state: AccountsState }>(formMarkup, ({ state }, element) => {
    void focusEditorSoon(() => element);
    return {
      toggle(role: string) {
        const roles = state.edited?.roles ?? [];
        if (roles.includes(role)) roles.splice(roles.indexOf(role), 1);
        else roles.push(role);
      },
    };
  }),

  ivifPassword: part(passwordMarkup, () => ({ form: new PasswordForm() })),

  ivifTokens: part(tokensMarkup, () => {
    const state = new TokensState();
    void state.load();
    return { state };
  }),
};
