import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { UsageError } from '../../diagnostics/failures.ts';

export interface Java {
  command: string;
  /** Its exact version, on which an example's outcome may depend. */
  release: string;
}

const install =
  'Install a JDK, version 17 or later (`apt install default-jdk`, `brew install openjdk`), and put `java` on PATH or set JAVA_HOME.';

/** The JDK that Maven would choose too: JAVA_HOME's, or else the one on PATH. */
export function findJava(): Java {
  const home = process.env.JAVA_HOME;
  const command = home ? join(home, 'bin', 'java') : 'java';
  const { stdout, status } = spawnSync(command, ['--list-modules'], { encoding: 'utf8', timeout: 60_000 });
  if (status !== 0) {
    const where = home ? `in JAVA_HOME (${home})` : 'on PATH';
    throw new UsageError(`verify needs Java, and found none that it can use ${where}.\n${install}`);
  }
  const release = /^jdk\.compiler@(\S+)/m.exec(stdout)?.[1];
  if (!release)
    throw new UsageError(`verify needs a JDK, but ${command} is only a Java runtime.\n${install}`);
  if (parseInt(release) < 17)
    throw new UsageError(`${command} is Java ${release}, too old for verify.\n${install}`);
  return { command, release };
}
