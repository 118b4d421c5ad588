import { reactive } from 'vue';
import { needsLogin, request } from './api';

interface User {
  name: string;
  roles: string[];
}

export const session = reactive({
  user: undefined as User | undefined,

  async refresh(): Promise<void> {
    session.user = await request<User>('security/currentUser');
    needsLogin.value = false;
  },

  async logIn(username: string, password: string): Promise<void> {
    await request('security/login', { body: new URLSearchParams({ username, password }) });
    await session.refresh();
  },

  async logOut(): Promise<void> {
    await request('security/logout', { body: {} });
    session.user = undefined;
    needsLogin.value = true;
  },

  /** An empty list admits everyone. */
  hasAnyRole(roles: string[] = []): boolean {
    return roles.length === 0 || roles.some((role) => session.user?.roles.includes(role));
  },
});
