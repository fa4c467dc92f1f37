// The floor under any linter: reads a list of files as text, and does nothing with them.
const { readFileSync } = require('node:fs');

for (const file of readFileSync(process.argv[2], 'utf8').trim().split('\n')) readFileSync(file, 'utf8');
