import { registerEnumType } from 'type-graphql';
import { Role } from '../../platform/database';

registerEnumType(Role, {
  name: 'Role',
  description: 'What a member may do in a tournament. Each role may do all that the lesser ones may.',
  valuesConfig: {
    OWNER: { description: 'Manages members and invitations, and may delete the tournament.' },
    ORGANISER: { description: 'Edits, imports, solves and publishes.' },
    REPORTER: { description: 'Enters results.' },
    VIEWER: { description: 'Reads.' },
  },
});

export { Role };
