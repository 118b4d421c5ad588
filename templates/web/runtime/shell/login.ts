import { needsLogin, RequestError } from '../api';
import { catalogue } from '../catalogue';
import { t } from '../language/texts';
import { confirmLeaving } from '../rows/unsaved';
import { session } from '../session';

const REFUSALS: Record<number, () => string> = {
  401: () => t('The user name or the password is wrong.'),
  429: () => t('Too many wrong passwords. Try again in a minute.'),
};

/** Finds out who is logged in. It gives the reason if the server could not say. */
export async function resumeSession(): Promise<string> {
  const failure = await session.refresh().then(
    () => '',
    (error: Error) => error.message,
  );
  if (needsLogin.value && catalogue.hasPublicPages()) await session.visit();
  return failure;
}

/** False if the user chose to stay with unsaved edits. */
export async function logOut(): Promise<boolean> {
  if (!(await confirmLeaving())) return false;
  await session.logOut();
  return true;
}

export class LoginForm {
  username = session.user?.name ?? '';
  password = '';
  failure = '';
  isBusy = false;

  get greeting(): string {
    return session.user?.name
      ? t('Your session has ended. Log in again to go on where you were.')
      : t('Log in to continue.');
  }

  async submit(): Promise<void> {
    this.isBusy = true;
    try {
      await session.logIn(this.username.trim(), this.password);
    } catch (error) {
      this.failure = (error instanceof RequestError && REFUSALS[error.status]?.()) || (error as Error).message;
      this.password = '';
    } finally {
      this.isBusy = false;
    }
  }
}
