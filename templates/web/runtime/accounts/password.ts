import { request } from '../api';
import { t } from '../language/texts';
import { messageService } from '../messages/messages';

const EMPTY = { current: '', password: '', repeated: '' };

export class PasswordForm {
  readonly fields = [
    { name: 'current', label: t('Current password'), autocomplete: 'current-password' },
    { name: 'password', label: t('New password'), autocomplete: 'new-password' },
    { name: 'repeated', label: t('New password again'), autocomplete: 'new-password' },
  ] as const;
  typed = { ...EMPTY };
  failure = '';

  async change(): Promise<void> {
    const { current, password, repeated } = this.typed;
    this.failure = password === repeated ? '' : t('The two new passwords differ.');
    if (this.failure) return;
    try {
      await request('security/password', { body: { current, password } });
      this.typed = { ...EMPTY };
      messageService.addAlertMessage({
        level: 'success',
        message: t('Your password is changed. Your other logins have ended.'),
      });
    } catch (error) {
      this.failure = (error as Error).message;
    }
  }
}
