// Loaded before a command, this kills it halfway through the second file that it writes.
import files from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

const { writeFile } = files;
let count = 0;

files.writeFile = async (file, content) => {
  if (++count < 2) return writeFile(file, content);
  await writeFile(file, content.slice(0, content.length / 2));
  process.kill(process.pid, 'SIGKILL');
};
syncBuiltinESMExports();
