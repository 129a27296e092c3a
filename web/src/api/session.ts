import { createStore } from '../lib/store';
import type { SessionFragment } from './generated';

export interface Session {
  readonly token: string;
  readonly userId: string;
  readonly email: string;
  /** The server no longer takes the token. The screen stays as it is while its user logs in again. */
  readonly hasExpired?: boolean;
}

const KEY = 'marquee:session';

const stored = (): Session | null => JSON.parse(localStorage.getItem(KEY) ?? 'null') as Session | null;

export const session = createStore(stored());

// Another tab has logged in or out.
addEventListener('storage', ({ key }) => key === KEY && session.set(stored()));

export function startSession({ token, user }: SessionFragment): void {
  localStorage.setItem(KEY, JSON.stringify({ token, userId: user.id, email: user.email }));
  session.set(stored());
}

export function endSession(): void {
  localStorage.removeItem(KEY);
  sessionStorage.clear();
  session.set(null);
}

export function authorization(): Record<string, string> {
  const token = session.get()?.token;
  return token ? { authorization: `Bearer ${token}` } : {};
}
