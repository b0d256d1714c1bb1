import { nodeFlagsFor } from '../../bin/node-flags.js';
import { shortRun } from '../../src/cli/process/v8-flags.ts';

/** What the command gives itself suits every Node that the tests start, and spares the command its second start. */
export const quickNode = [...nodeFlagsFor('build'), ...shortRun];

/** For a Node that lasts the whole run. Starting with a large heap saves 4 s of collecting in `npm test`. */
export const lastingNode = [...quickNode, '--initial-old-space-size=512'];
