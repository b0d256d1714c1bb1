import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { configNames, readConfigFile } from './config-file.ts';
import { upwardsFrom } from './installed-packages.ts';
import { defaultContent } from './resolve.ts';
import type { Options } from './schema.ts';

export interface Config {
  configFile: string;
  options: Options;
}

/** The mode of a folder such as /tmp, in which any user may have left a file. */
const stickyBit = 0o1000;

export async function configIn(folder: string): Promise<Config | undefined> {
  const configFile = configFileIn(folder);
  return configFile ? { configFile, options: await readConfigFile(configFile) } : undefined;
}

/** The nearest configuration above a folder whose `content` names that folder. */
export async function findConfigAbove(folder: string): Promise<Config | undefined> {
  for (const configFile of configFilesAbove(folder)) {
    try {
      const options = await readConfigFile(configFile);
      const content = options.content ?? join(dirname(configFile), defaultContent);
      if (existsSync(content) && realpathSync(content) === realpathSync(folder))
        return { configFile, options };
    } catch (thrown) {
      // A mistake in another site's configuration must not stop this one.
      if (readFileSync(configFile, 'utf8').includes(basename(folder))) throw thrown;
    }
  }
  return undefined;
}

/** The nearest comes first. */
export function configFilesAbove(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const unshared = upwardsFrom(dirname(folder)).filter((above) => !(statSync(above).mode & stickyBit));
  return unshared.flatMap((above) => configFileIn(above) ?? []);
}

function configFileIn(folder: string): string | undefined {
  return configNames.map((name) => join(folder, name)).find((file) => existsSync(file));
}
