import { readFileSync } from 'node:fs';
import { UsageError } from '../../diagnostics/failures.ts';
import { isScala2, type Target } from '../../examples/targets.ts';
import { keyOf } from '../../pipeline/cache/cache.ts';
import { fingerprintOf, type ClasspathSettings } from '../classpath/classpath.ts';
import { withoutFolder, withScratchFolder } from '../process/scratch.ts';
import { mapTexts, type Outcome } from '../scripts/outcome.ts';
import type { Runner, RunScript } from '../scripts/runner.ts';
import { directivesKey, type Script } from '../scripts/script.ts';
import { findJava } from './java.ts';
import { Jvm, jvmFlags } from './jvm.ts';
import { blameDirectives, launchForPage, launchOf, refuseDirectives, type Launch } from './launch.ts';
import { driverFiles, prepareWorkspace, type Workspace } from './workspace.ts';

const startSeconds = 300;

export interface MdocSettings extends ClasspathSettings {
  seconds: number;
  /** Where examples run, if not in an empty folder. */
  folder: string | undefined;
}

/** Finds Java and the jars for these scripts, unless there are none. */
export async function mdocRunner(
  given: Target,
  scripts: readonly Script[],
  settings: MdocSettings,
): Promise<Runner> {
  const name = given.classpath ? 'own classpath' : given.scala;
  if (scripts.length === 0)
    return { name, session: (work) => work(() => Promise.reject(new Error('No script was planned.'))) };

  const java = findJava();
  // An own classpath already holds the target's libraries.
  const target = given.classpath ? { ...given, libraries: [] } : given;
  const usual = await launchOf(target, settings);
  const launches = new Map<string, Launch>([[directivesKey([]), usual]]);
  const refused = new Map<Script, Outcome>();
  for (const script of scripts) {
    const key = directivesKey(script.directives);
    const launch =
      refuseDirectives(script.directives, target) ??
      launches.get(key) ??
      (await launchForPage(target, script.directives, settings));
    if ('messages' in launch) refused.set(script, launch);
    else launches.set(key, launch);
  }
  const launchFor = ({ directives }: Script): Launch => launches.get(directivesKey(directives)) ?? usual;

  const tools = [driverFiles().map((file) => readFileSync(file, 'utf8')), jvmFlags, java.release, target];
  const fingerprints = new Map(
    [...launches.values()].map((launch) => {
      const files = fingerprintOf([...launch.classpath, ...launch.plugins.flat()]);
      return [launch, keyOf(tools, launch, files)];
    }),
  );
  const keyOfScript = (script: Script): string | undefined =>
    refused.has(script) ? undefined : keyOf(fingerprints.get(launchFor(script)), script.text);

  return {
    name,
    // In a folder of the user's, an example may read any file.
    keyOf: settings.folder ? undefined : keyOfScript,
    session: (work) =>
      withMdoc({ ...settings, java: java.command, target, launchFor }, (run) =>
        work(async (script) => refused.get(script) ?? run(script)),
      ),
  };
}

interface Session extends MdocSettings {
  java: string;
  target: Target;
  launchFor: (script: Script) => Launch;
}

/** Lends `work` one target's mdoc. A JVM starts when first needed, and again if a script ends it or needs other jars. */
function withMdoc<T>(session: Session, work: (run: RunScript) => Promise<T>): Promise<T> {
  const { target, seconds } = session;
  return withScratchFolder(async (scratch) => {
    let workspace: Workspace | undefined;
    let running: { jvm: Jvm; launch: Launch } | undefined;

    async function run(script: Script): Promise<Outcome> {
      const launch = session.launchFor(script);
      workspace ??= await prepareWorkspace(scratch, { ...session, launch });
      if (!running?.jvm.usable || running.launch !== launch) {
        await running?.jvm.stop();
        running = { jvm: new Jvm(launch, workspace), launch };
        const failure = await smokeTest(running.jvm, target);
        if (failure && directivesKey(script.directives) === '') throw failure;
        if (failure) return blameDirectives(failure, script.directives, target);
      }
      const { temporary, cwd } = workspace;
      const outcome = await running.jvm.run(script.text, seconds);
      return mapTexts(outcome, (text) => withoutFolder(withoutFolder(text, temporary), cwd));
    }

    try {
      return await work(run);
    } finally {
      await running?.jvm.stop();
    }
  });
}

/** Keeps a broken set-up from being blamed on a page, and the JVM's start out of the first page's time. */
async function smokeTest(jvm: Jvm, { scala, name, option }: Target): Promise<UsageError | undefined> {
  // Each definition is valid in one version only, so this also catches swapped classpaths.
  const definition = isScala2(scala) ? 'def one: Int = { do {} while (false); 1 }' : 'given Int = 1';
  const { messages, statements } = await jvm.run(`\`\`\`scala mdoc\n${definition}\n\`\`\`\n`, startSeconds);
  if (statements.length > 0) return undefined;
  jvm.usable = false;
  const said = [...messages.map(({ text }) => text), jvm.log].join('\n').trim().split('\n').slice(0, 8);
  return new UsageError(
    [
      `mdoc could not compile a one-line ${name} example.`,
      ...said.map((line) => `  ${line}`),
      `Check the option \`${option}\`: the compiler options must be valid, and mdoc must suit the compiler's version.`,
    ].join('\n'),
  );
}
