import { z } from 'zod';

const release = /^\d+\.\d+\.\d+(?:-[\w.-]+)?$/;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the schema is its own type
function compilerSchema(line: string, defaults: { version: string; mdoc: string }) {
  return z
    .strictObject({
      /** The compiler's version. */
      version: z
        .string()
        .refine((text) => release.test(text) && text.startsWith(line), {
          error: `expected a full version that starts with ${line}, such as ${defaults.version}`,
        })
        .default(defaults.version),
      /** The version of mdoc that drives the compiler. */
      mdoc: z
        .string()
        .regex(release, `expected a full version, such as ${defaults.mdoc}`)
        .default(defaults.mdoc),
      /** Compiler options, such as `-deprecation`. */
      scalacOptions: z.array(z.string()).default([]),
      /** Libraries for the examples: `group::name:version` for Scala's, `group:name:version` for Java's. */
      libraries: z
        .array(
          z
            .string()
            .regex(/^[\w.-]+::?[\w.-]+:[\w.+-]+$/, 'expected group::name:version or group:name:version'),
        )
        .default([]),
      /** Jars of mdoc, the compiler and any libraries, used as they are: Maven is then not needed. */
      classpath: z.union([z.string().min(1), z.array(z.string().min(1)).min(1)]).optional(),
    })
    .prefault({});
}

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
  /** How the Scala 2 reading of each page is compiled. */
  scala2: compilerSchema('2.13.', { version: '2.13.18', mdoc: '2.6.1' }),
  /** How the Scala 3 reading of each page is compiled. */
  scala3: compilerSchema('3.', { version: '3.9.0', mdoc: '2.8.2' }),
  /** For each label of a family, the command that runs its fences that are marked `verify`. */
  commands: z.record(z.string(), commandSchema).default({}),
  /** Seconds that one page may take, in one version, to compile and run. */
  timeLimit: z.number().positive().max(86_400).default(60),
});

/** The options about running examples. */
export const exampleOptions = {
  /** How `tabtour verify` compiles examples. */
  verify: verifySchema.prefault({}),
};

export type VerifyOptions = z.output<typeof verifySchema>;
export type CommandOptions = z.output<typeof commandSchema>;
export type CompilerOptions = VerifyOptions['scala2'];
