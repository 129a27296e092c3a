import { parentPort } from 'node:worker_threads';
import { runLotTask } from '../src/solver/lot/lot-task';
import { solve } from '../src/solver/solve';
import { answerTasks } from './answer-tasks';

answerTasks(parentPort!, (file, { lot, ...options }) =>
  lot ? runLotTask(file, lot, options) : solve(file, options),
);
