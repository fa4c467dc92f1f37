// Preloaded into every thread of the command, to list the files that it reads.
const fs = require('node:fs');

const { readFileSync } = fs;
fs.readFileSync = (file, ...rest) => {
  if (String(file).startsWith(process.cwd())) fs.appendFileSync(process.env.LIST_OF_READS, `${file}\n`);
  return readFileSync(file, ...rest);
};
