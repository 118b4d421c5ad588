import { request } from '../api';
import { t } from '../language/texts';
import { messageService } from '../messages/messages';
import { session } from '../session';

export interface Account {
  name: string;
  roles: string[];
  disabled: boolean;
  managesAccounts: boolean;
  isNew?: boolean;
}

interface Listing {
  accounts: Account[];
  roles: string[];
}

/** The list of accounts, and the one that is being edited. */
export class AccountsState {
  listing?: Listing;
  edited?: Account & { password: string };
  /** The roles that the edited account can be given. */
  roles: string[] = [];
  search = '';
  failure = '';

  get title(): string {
    return !this.edited ? t('Accounts') : this.edited.isNew ? t('New account') : this.edited.name;
  }

  get shown(): Account[] {
    return (this.listing?.accounts ?? []).filter(({ name, roles }) =>
      [name, ...roles].join(' ').toLowerCase().includes(this.search.toLowerCase()),
    );
  }

  statusOf({ disabled, managesAccounts }: Account): string {
    return disabled ? t('Disabled') : managesAccounts ? t('Manages accounts') : t('Active');
  }

  load(): Promise<void> {
    return this.ask('security/accounts');
  }

  edit(account: Account = { name: '', roles: [], disabled: false, managesAccounts: false, isNew: true }): void {
    this.edited = { ...account, roles: [...account.roles], password: '' };
    this.roles = [...new Set([...(this.listing?.roles ?? []), ...account.roles])];
  }

  close(): void {
    [this.edited, this.failure] = [undefined, ''];
  }

  save(): Promise<void> {
    return this.ask('security/accounts/save', this.edited);
  }

  async remove(): Promise<void> {
    if (
      await messageService.confirm(
        t('Delete {name}?', { name: this.edited?.name }),
        t('This cannot be undone.'),
        t('Delete'),
      )
    )
      await this.ask('security/accounts/delete', this.edited);
  }

  private async ask(route: string, body?: Account): Promise<void> {
    try {
      this.listing = await request<Listing>(route, { body });
      this.close();
      if (body) await session.refresh();
    } catch (error) {
      this.failure = (error as Error).message;
    }
  }
}
