import { readFile } from 'node:fs/promises';
import { UsageError } from '../../diagnostics/failures.ts';
import type { Scala } from '../../examples/scalas.ts';
import { keyOf } from '../../pipeline/cache/cache.ts';
import { classpathOf, fingerprintOf, type ClasspathRequest } from '../classpath/classpath.ts';
import { withoutFolder, withScratchFolder } from '../process/scratch.ts';
import { mapTexts } from '../scripts/outcome.ts';
import type { Runner, RunScript } from '../scripts/runner.ts';
import { findJava } from './java.ts';
import { driverFile, Jvm, jvmFlags, type Launch } from './jvm.ts';

const startSeconds = 300;

/** Finds Java and one Scala's jars, unless there is nothing to run. */
export async function mdocRunner(
  request: ClasspathRequest,
  seconds: number,
  isNeeded: boolean,
): Promise<Runner> {
  const { scala, options } = request;
  const name = options.classpath ? 'own classpath' : options.version;
  if (!isNeeded)
    return { name, session: (work) => work(() => Promise.reject(new Error('No script was planned.'))) };

  const java = findJava();
  const classpath = await classpathOf(request);
  const launch = {
    java: java.command,
    classpath,
    scalacOptions: options.scalacOptions,
    hasLibraries: options.libraries.length > 0 || options.classpath !== undefined,
  };
  const driver = await readFile(driverFile, 'utf8');
  return {
    name,
    fingerprint: keyOf(driver, jvmFlags, java.release, options, fingerprintOf(classpath)),
    session: (work) => withMdoc(scala, launch, seconds, work),
  };
}

/** Lends `work` one version's mdoc. Its JVM starts when first needed, and again if a script ends it. */
function withMdoc<T>(
  scala: Scala,
  launch: Launch,
  seconds: number,
  work: (run: RunScript) => Promise<T>,
): Promise<T> {
  return withScratchFolder(async (folder) => {
    let jvm: Jvm | undefined;
    try {
      return await work(async (script) => {
        if (!jvm?.usable) {
          await jvm?.stop();
          jvm = new Jvm(launch, folder);
          await smokeTest(jvm, scala);
        }
        return mapTexts(await jvm.run(script.text, seconds), (text) => withoutFolder(text, folder));
      });
    } finally {
      await jvm?.stop();
    }
  });
}

/** Keeps a broken set-up from being blamed on a page, and the JVM's start out of the first page's time. */
async function smokeTest(jvm: Jvm, scala: Scala): Promise<void> {
  // Each definition is valid in one version only, so this also catches swapped classpaths.
  const definition = scala.major === '3' ? 'given Int = 1' : 'def one: Int = { do {} while (false); 1 }';
  const { messages, statements } = await jvm.run(`\`\`\`scala mdoc\n${definition}\n\`\`\`\n`, startSeconds);
  if (statements.length > 0) return;
  const option = `verify.${scala.option}`;
  const mismatch = /MdocDriver\.java:\d+: error: (.*)/.exec(jvm.log)?.[1];
  if (mismatch) {
    throw new UsageError(
      `${scala.label}'s classpath holds no mdoc that tabtour can drive (${mismatch}).\nCheck \`mdoc\` and \`classpath\` in the option \`${option}\`.`,
    );
  }
  const said = [...messages.map(({ text }) => text), jvm.log].join('\n').trim().split('\n').slice(0, 8);
  throw new UsageError(
    [
      `mdoc could not compile a one-line ${scala.label} example.`,
      ...said.map((line) => `  ${line}`),
      `Check the option \`${option}\`: the compiler options must be valid, and mdoc must suit the compiler's version.`,
    ].join('\n'),
  );
}
