#!/usr/bin/env node
import { runBundled } from '../jobs/run-bundled';

if (process.argv[2] === 'solve') runBundled('program.js');
else void import('./program');
