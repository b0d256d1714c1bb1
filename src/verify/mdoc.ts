import { UsageError } from '../diagnostics/failures.ts';
import { Jvm, type Launch } from './jvm.ts';
import type { Outcome } from './outcome.ts';
import { withScratchFolder } from './scratch.ts';
import type { Version } from './versions.ts';

export type RunScript = (script: string, seconds: number) => Promise<Outcome>;

const startSeconds = 300;

/** Lends `work` one version's mdoc. Its JVM starts when first needed, and again if a script ends it. */
export function withMdoc<T>(
  version: Version,
  launch: Launch,
  work: (run: RunScript) => Promise<T>,
): Promise<T> {
  return withScratchFolder(async (folder) => {
    let jvm: Jvm | undefined;
    try {
      return await work(async (script, seconds) => {
        if (!jvm?.usable) {
          await jvm?.stop();
          jvm = new Jvm(launch, folder);
          await tryOut(jvm, version);
        }
        return jvm.run(script, seconds);
      });
    } finally {
      await jvm?.stop();
    }
  });
}

/** Keeps a broken set-up from being blamed on a page, and the JVM's start out of the first page's time. */
async function tryOut(jvm: Jvm, version: Version): Promise<void> {
  // Each definition is valid in one version only, so this also catches swapped classpaths.
  const definition = version.major === '3' ? 'given Int = 1' : 'def one: Int = { do {} while (false); 1 }';
  const { messages, statements } = await jvm.run(`\`\`\`scala mdoc\n${definition}\n\`\`\`\n`, startSeconds);
  if (statements.length > 0) return;
  const option = `verify.${version.option}`;
  const mismatch = /MdocDriver\.java:\d+: error: (.*)/.exec(jvm.log)?.[1];
  if (mismatch) {
    throw new UsageError(
      `${version.label}'s classpath holds no mdoc that tabtour can drive (${mismatch}).\nCheck \`mdoc\` and \`classpath\` in the option \`${option}\`.`,
    );
  }
  const said = [...messages.map(({ text }) => text), jvm.log].join('\n').trim().split('\n').slice(0, 8);
  throw new UsageError(
    [
      `mdoc could not compile a one-line ${version.label} example.`,
      ...said.map((line) => `  ${line}`),
      `Check the option \`${option}\`: the compiler options must be valid, and mdoc must suit the compiler's version.`,
    ].join('\n'),
  );
}
