import type { Role } from '../api/generated';

export const ROLE_NAMES: Record<Role, string> = {
  REPORTER: 'Scorer',
  ORGANISER: 'Organiser',
  VIEWER: 'Viewer',
  OWNER: 'Owner',
};

export const ROLE_RIGHTS: Record<Role, string> = {
  REPORTER: 'Enters and corrects results.',
  ORGANISER: 'Edits the players and rules, draws, publishes and scores.',
  VIEWER: 'Sees everything, and changes nothing.',
  OWNER: 'Does everything, invites others, and may delete the tournament.',
};
