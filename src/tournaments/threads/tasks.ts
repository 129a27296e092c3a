import { chores, searches } from './on-thread';
import type * as searchTasks from './search-tasks';
import * as setupTasks from './setup-tasks';

export const runSetupTask = chores('src/tournaments/threads/setup-tasks', setupTasks);
export const runSearch = searches<typeof searchTasks>('src/tournaments/threads/search-tasks');
