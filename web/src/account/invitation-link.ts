import { APP_URL } from '../api/addresses';

/** The code is in the fragment, which reaches no server's log. */
export const invitationLink = (code: string): string => `${APP_URL}/join#${code}`;

export const invitationCode = (): string => location.hash.slice(1);
