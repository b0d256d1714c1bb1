// Builds the package into lib/, or into the folder that is named.
// It is JavaScript because an install from git runs it on whichever Node the user has.
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { writeCode } from './package/code.js';
import { root } from './package/files.js';
import { writeTypes } from './package/types.js';

const lib = resolve(process.argv[2] ?? join(root, 'lib'));
rmSync(lib, { recursive: true, force: true });
await writeCode(lib);
writeTypes(lib);
