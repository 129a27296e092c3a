import type * as Stored from '../../platform/database';
import { enumOf } from '../enum-of';

export type Role = Stored.Role;
export const Role = enumOf<Role>(
  'Role',
  'What a member may do in a tournament. Each role may do all that the lesser ones may.',
  {
    OWNER: 'Manages members and invitations, and may delete the tournament.',
    ORGANISER: 'Edits, imports, solves and publishes.',
    REPORTER: 'Enters results.',
    VIEWER: 'Reads.',
  },
);
