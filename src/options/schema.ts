import { z } from 'zod';
import { english } from '../text/en.ts';
import { familiesSchema } from './family-schema.ts';
import { navigationOptions } from './navigation-schema.ts';
import { pluginOptions } from './plugin-schema.ts';
import { sourceOptions } from './source-schema.ts';
import { exampleOptions } from './verify-schema.ts';

export const replaceable = ['Head', 'Header', 'Sidebar', 'PageTitle', 'Contents', 'Footer', 'Home'] as const;

const languageTag = z.string().transform((tag, context) => {
  try {
    return new Intl.Locale(tag).toString();
  } catch {
    context.addIssue("expected a language tag such as 'en' or 'pt-BR'");
    return z.NEVER;
  }
});
const colour = z.string().regex(/^[#\w\s.,%()/+-]+$/, "expected a CSS colour such as '#b3261e'");
const file = z.string().min(1);
const boosts = z.record(
  z.string().regex(/^(?!\.?\/?$|!)/, "expected a pattern such as 'notes/**', with no ! in front"),
  z.number().positive('expected a number above 0, such as 2 or 0.5'),
);

function someOf<Key extends string, Value extends z.ZodType>(
  keys: readonly Key[],
  value: Value,
): z.ZodObject<Record<Key, z.ZodOptional<Value>>, z.core.$strict> {
  const shape = Object.fromEntries(keys.map((key) => [key, value.optional()]));
  return z.strictObject(shape as Record<Key, z.ZodOptional<Value>>);
}

export const optionsSchema = z.strictObject({
  /** The folder of pages. A folder named on the command line wins. */
  content: file.optional(),
  /** The site's name. */
  title: z.string().min(1).optional(),
  /** A sentence or two for the home page, and for search engines. */
  description: z.string().optional(),
  /** An image for the header and the browser's tab. */
  logo: file.optional(),
  /** The colour of links and selected controls, in the light and the dark theme. */
  colors: z.strictObject({ accent: colour.optional(), accentDark: colour.optional() }).default({}),
  /** Stylesheets to load after tabtour's own. */
  css: z.array(file).default([]),
  /** Astro components that replace tabtour's own. */
  components: someOf(replaceable, file).default({}),
  /** Sets of tab labels that switch together, besides the built-in ones. */
  families: familiesSchema,
  /** The language of the pages that are not in a language folder. */
  language: languageTag.default('en'),
  /** The language of each folder whose name does not say it. `false` marks a folder as no language. */
  languages: z.record(z.string(), z.union([languageTag, z.literal(false)])).default({}),
  /** Interface text to replace, by language tag or folder name. */
  text: z
    .record(z.string(), someOf(Object.keys(english) as (keyof typeof english)[], z.string()))
    .default({}),
  /** `false` leaves all braces as typed but the tab tags, as `render_with_liquid: false` does for one page. */
  liquid: z.boolean().default(true),
  /** Values for `{{ site.name }}`. */
  variables: z.record(z.string(), z.unknown()).default({}),
  /** `false` leaves formulas as they are typed. `singleDollar` says whether `$x$` is one. */
  math: z.union([z.boolean(), z.strictObject({ singleDollar: z.boolean().optional() })]).default(true),
  ...sourceOptions,
  ...pluginOptions,
  ...navigationOptions,
  /** Whether each tour gets a page of the examples that differ between its versions. */
  differences: z.boolean().default(true),
  /** Whether each page is also written as Markdown, for each version, with `llms.txt` as their index. */
  markdownCopies: z.boolean().default(true),
  /** Whether to build a search index. `boost` multiplies the score of the pages that each pattern matches. */
  search: z.union([z.boolean(), z.strictObject({ boost: boosts.default({}) })]).default(true),
  ...exampleOptions,
});

/** What `tabtour()` takes, and what `tabtour.config.mjs` exports. */
export type TabtourOptions = z.input<typeof optionsSchema>;
export type Options = z.output<typeof optionsSchema>;
