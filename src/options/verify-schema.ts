import { z } from 'zod';

const release = /^\d+\.\d+\.\d+(?:-[\w.-]+)?$/;

/** For each line of Scala that can be checked, the compiler and the mdoc that are used unless others are named. */
export const scalaDefaults = {
  scala2: { line: '2.13', version: '2.13.18', mdoc: '2.6.1' },
  scala3: { line: '3', version: '3.9.0', mdoc: '2.8.2' },
} as const;

/** `group:name:version`. `::` before the name adds Scala's binary version to it, and `:::` the full version. */
export const coordinatePattern = /^([\w.-]+)(:{1,3})([\w.-]+)::?([\w.+-]+)$/;

const coordinates = z
  .array(
    z
      .string()
      .regex(coordinatePattern, 'expected group::name:version, group:::name:version or group:name:version'),
  )
  .default([]);

const paths = z.union([z.string().min(1), z.array(z.string().min(1)).min(1)]);

function isReleaseOf(line: string, text: string): boolean {
  return release.test(text) && text.startsWith(`${line}.`);
}

const compilerKeys = {
  /** The version of mdoc that drives the compiler. */
  mdoc: z.string().regex(release, `expected a full version, such as ${scalaDefaults.scala3.mdoc}`).optional(),
  /** Compiler options, such as `-deprecation`. */
  scalacOptions: z.array(z.string()).default([]),
  /** Libraries for the examples: `group::name:version` for Scala's, `group:name:version` for Java's. */
  libraries: coordinates,
  /** Compiler plugins, such as `org.typelevel:::kind-projector:0.13.4`. */
  compilerPlugins: coordinates,
  /** Jars and folders of classes to add, such as those of the library that is being documented. */
  extraClasspath: z.union([z.string().min(1), z.array(z.string().min(1))]).default([]),
  /** Jars of mdoc, the compiler and any libraries, used as they are: Maven is then not needed. */
  classpath: paths.optional(),
};

const targetSchema = z.strictObject({
  /** A label of any family. Without one, the target checks every tab. */
  label: z.string().min(1).optional(),
  /** The compiler's version. */
  scala: z
    .string()
    .refine((text) => Object.values(scalaDefaults).some(({ line }) => isReleaseOf(line, text)), {
      error: 'expected a full version of Scala 2.13 or Scala 3, such as 2.13.18 or 3.3.7',
    }),
  ...compilerKeys,
});

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the schema is its own type
function shortFormSchema({ line, version }: { line: string; version: string }) {
  return z.strictObject({
    /** The compiler's version. */
    version: z
      .string()
      .refine((text) => isReleaseOf(line, text), {
        error: `expected a full version that starts with ${line}., such as ${version}`,
      })
      .default(version),
    ...compilerKeys,
  });
}

export const shortForms = {
  scala2: shortFormSchema(scalaDefaults.scala2),
  scala3: shortFormSchema(scalaDefaults.scala3),
};

const words = z
  .array(z.string(), "expected a list of a program and its arguments, such as ['python3', '-u']")
  .refine(([program]) => !!program, 'expected a program first');

const commandSchema = z.strictObject({
  /** The program and its arguments. The examples' file takes the place of `{file}`, or else comes last. */
  run: words,
  /** The languages of the fences that it runs. Any, unless given. */
  languages: z.array(z.string().toLowerCase()).min(1).optional(),
  /** The extension of the examples' file. Made from the fence's language, unless given. */
  extension: z
    .string()
    .regex(/^\.?\w[\w.]*$/, "expected a file's extension, such as mjs")
    .transform((text) => text.replace(/^\./, ''))
    .optional(),
  /** Environment variables to add. */
  env: z.record(z.string(), z.string()).default({}),
  /** Where the examples' temporary folder is made, so that they find the packages installed there. */
  folder: z.string().min(1).optional(),
});

export const verifySchema = z.strictObject({
  /** The compilers that check the fences marked `mdoc`. Unless given, they are `scala2` and `scala3`. */
  targets: z.array(targetSchema).optional(),
  /** Short for a target that checks what a Scala 2 reader sees. */
  scala2: shortForms.scala2.optional(),
  /** Short for a target that checks what a Scala 3 reader sees. */
  scala3: shortForms.scala3.optional(),
  /** Where examples run. An empty temporary folder, unless given. */
  folder: z.string().min(1).optional(),
  /** For each label of a family, the command that runs its fences that are marked `verify`. */
  commands: z.record(z.string(), commandSchema).default({}),
  /** Seconds that one page may take, in one version, to compile and run. */
  timeLimit: z.number().positive().max(86_400).default(60),
});

/** The options about running examples. */
export const exampleOptions = {
  /** How `tabtour verify` compiles examples. */
  verify: verifySchema.prefault({}),
  /** The address at which a reader can run an example. Its whole program takes the place of `{code}`. */
  playground: z
    .string()
    .refine((text) => /^https?:\/\/[^\s/?#{]+[/?#]\S*$/.test(text) && text.split('{code}').length === 2, {
      error: 'expected a web address that holds {code} once, such as https://example.org/?code={code}',
    })
    .optional(),
};

export type VerifyOptions = z.output<typeof verifySchema>;
export type CommandOptions = z.output<typeof commandSchema>;
export type TargetOptions = z.output<typeof targetSchema>;
