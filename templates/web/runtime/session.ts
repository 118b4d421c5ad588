import { needsLogin, request } from './api';
import { reactive } from './framework';

interface User {
  name: string;
  roles: string[];
  hasAccount?: boolean;
  managesAccounts?: boolean;
}

/** In place of a role: everyone, logged in or not. */
export const PERMIT_ALL = '*';

export const session = reactive({
  /** A visitor of public pages has an empty name. */
  user: undefined as User | undefined,

  async refresh(): Promise<void> {
    session.user = await request<User>('security/currentUser');
    needsLogin.value = false;
  },

  async logIn(username: string, password: string): Promise<void> {
    await request('security/login', { body: new URLSearchParams({ username, password }) });
    await session.refresh();
  },

  /** Goes on without a login. Whatever is left of an ended one is dropped, since the server would refuse it. */
  async visit(): Promise<void> {
    await request('security/logout', { body: {} });
    session.user = { name: '', roles: [] };
    needsLogin.value = false;
  },

  async logOut(): Promise<void> {
    await request('security/logout', { body: {} });
    session.user = undefined;
    needsLogin.value = true;
  },

  /** An empty list admits everyone who is logged in. */
  hasAnyRole(roles: string[] = []): boolean {
    if (roles.length === 0) return Boolean(session.user?.name);
    return roles.some((role) => role === PERMIT_ALL || session.user?.roles.includes(role));
  },
});
