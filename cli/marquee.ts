#!/usr/bin/env node
// Most solves take less time than Node does to find two hundred files, so that command runs from a bundle of them.
void import(process.argv[2] === 'solve' ? './bundle/program.js' : './program');
