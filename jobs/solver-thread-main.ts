import { parentPort } from 'node:worker_threads';
import { solve } from '../src/solver/solve';
import { answerTasks } from './answer-tasks';

answerTasks(parentPort!, solve);
