import { runBundled } from './run-bundled';

runBundled('solver-thread-main.js');
