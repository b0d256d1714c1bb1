import { z } from 'zod';
import { builtInFamilies, slugOf, type Family } from './families.ts';

const word = z.string().regex(/^[a-z][\w-]*$/i, 'expected a letter, then letters, digits, - or _');

const familySchema = z
  .strictObject({
    /** The `class=` that marks the family's groups. */
    class: word,
    /** The versions, in the order the header shows them. */
    labels: z.array(z.string().trim().min(1)).min(2).max(32),
    /** What a new reader sees. The first label, unless given. */
    default: z.string().optional(),
    /** The name in an address, as in `?param=label`. The class without `tabs-`, unless given. */
    param: word.optional(),
    /** What the header's switch is called. Made from `param`, unless given. */
    title: z.string().min(1).optional(),
    /** Lets a group hold only some of the labels. */
    partial: z.boolean().default(false),
    /** Whether the labels are versions of one thing. Judged by the labels, unless given. */
    versions: z.boolean().optional(),
  })
  .refine((family) => family.default === undefined || family.labels.includes(family.default), {
    path: ['default'],
    error: 'expected one of the labels',
  })
  .refine(({ labels }) => new Set(labels.map(slugOf).filter(Boolean)).size === labels.length, {
    path: ['labels'],
    error: 'expected labels that differ in their letters or digits',
  })
  .transform((family): Family => {
    const param = family.param ?? family.class.replace(/^tabs-/, '');
    return {
      className: family.class,
      param,
      title: family.title ?? param.charAt(0).toUpperCase() + param.slice(1).replace(/[-_]/g, ' '),
      labels: family.labels,
      aliases: builtInFamilies.find(({ className }) => className === family.class)?.aliases,
      default: family.default ?? family.labels[0] ?? '',
      partial: family.partial,
      versions: family.versions,
      detectSystem: false,
      withoutClass: family.partial ? 'allowed' : 'error',
    };
  });

/** The site's own families, then each built-in one whose class or parameter they did not take. */
export const familiesSchema = z
  .array(familySchema)
  .refine(
    (own) =>
      new Set(own.map((family) => family.className)).size === own.length &&
      new Set(own.map((family) => family.param)).size === own.length,
    'expected each family to have its own class and param',
  )
  .transform((own) => [
    ...own,
    ...builtInFamilies.filter((b) => !own.some((o) => o.className === b.className || o.param === b.param)),
  ])
  .prefault([]);
