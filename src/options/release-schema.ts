import { z } from 'zod';

const releaseSchema = z.strictObject({
  /** What readers see, and the first part of its addresses. */
  name: z
    .string()
    .regex(
      /^[\p{L}\p{N}][\p{L}\p{N}._+-]*(?<!\.)$/u,
      "expected a name that can stand in an address, such as '2.0'",
    ),
  /** A tag, a branch or a commit to read the content folder from. */
  git: z.string().min(1).optional(),
  /** The folder of its pages, if that is not the content folder. With `git`, it is a folder of that commit. */
  folder: z.string().min(1).optional(),
  unreleased: z.boolean().default(false),
});

const listSchema = z
  .array(releaseSchema)
  .refine(
    (all) => all.some(({ unreleased }) => !unreleased),
    'expected a release that is not unreleased, to be the latest',
  )
  .refine(
    (all) => new Set(all.map(({ name }) => name.toLowerCase())).size === all.length,
    'expected each release to have its own name',
  );

const tagsSchema = z.strictObject({
  /** A pattern for the tags that are releases, such as `v*`. */
  tags: z.string().min(1),
  /** How many minor versions to show. */
  keep: z.int().positive().default(5),
});

export type ReleaseSettings = z.output<typeof releaseSchema>;
export type TagSettings = z.output<typeof tagsSchema>;

/** A list, newest first; the tags to make one from; or `false`, to leave out a generator's own versions. */
export const releasesSchema = z.union(
  [listSchema, tagsSchema, z.literal(false)],
  'expected a list of releases, { tags }, or false',
);
