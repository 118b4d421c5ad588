import { request } from '../api';
import { t } from '../language/texts';
import { messageService } from '../messages/messages';
import { session } from '../session';
import { formatDate } from '../values/date-format';

export interface Token {
  id: string;
  name: string;
  roles: string[];
  created: string;
  expires: string | null;
  lastUsed: string | null;
}

/** The user's API tokens, and the one that is being made. */
export class TokensState {
  readonly lifetimes = [
    { days: 30, title: t('30 days') },
    { days: 90, title: t('90 days') },
    { days: 365, title: t('A year') },
    { days: 0, title: t('Until it is revoked') },
  ];
  tokens?: Token[];
  draft?: { name: string; days: number; roles: Record<string, boolean> };
  /** The token that has just been made, which the server cannot show again. */
  issued?: { id: string; token: string };
  failure = '';

  get roles(): string[] {
    return session.user?.roles ?? [];
  }

  timeOf(instant: string | null): string {
    return instant ? formatDate('datetime', instant) : t('Never');
  }

  hasExpired({ expires }: Token): boolean {
    return expires !== null && Date.parse(expires) <= Date.now();
  }

  load(): Promise<void> {
    return this.attempt(async () => {
      this.tokens = await request<Token[]>('security/tokens');
    });
  }

  begin(): void {
    this.draft = { name: '', days: 90, roles: Object.fromEntries(this.roles.map((role) => [role, true])) };
    this.issued = undefined;
  }

  cancel(): void {
    [this.draft, this.failure] = [undefined, ''];
  }

  create(): Promise<void> {
    return this.attempt(async () => {
      const { name, days, roles } = this.draft ?? {};
      const body = { name, days: days || undefined, roles: this.roles.filter((role) => roles?.[role]) };
      this.issued = await request<TokensState['issued']>('security/tokens/create', { body });
      this.draft = undefined;
      await this.load();
    });
  }

  async revoke({ id, name }: Token): Promise<void> {
    if (
      !(await messageService.confirm(
        t('Revoke {name}?', { name }),
        t('Scripts that use it will be refused.'),
        t('Revoke'),
      ))
    )
      return;
    await this.attempt(async () => {
      this.tokens = await request<Token[]>('security/tokens/revoke', { body: { id } });
      if (this.issued?.id === id) this.issued = undefined;
    });
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    this.failure = '';
    await work().catch((error: Error) => (this.failure = error.message));
  }
}
