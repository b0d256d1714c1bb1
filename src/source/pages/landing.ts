import { z } from 'zod';
import { listOf, optional, text } from '../layouts/shared/lenient.ts';

/** An image's path as the page would link it, and another for the dark theme. */
export interface Picture {
  light: string;
  dark?: string;
  alt?: string;
}

const path = z.union([z.string(), z.object({ src: z.string() }).transform(({ src }) => src)]);

const pictureObject = z.union([
  z.object({ light: path, dark: optional(path), alt: text }),
  z.object({ src: z.string(), alt: text }).transform(({ src, alt }): Picture => ({ light: src, alt })),
  z.object({ file: z.string(), alt: text }).transform(({ file, alt }): Picture => ({ light: file, alt })),
]);

const heroSchema = z.object({
  name: text,
  title: text,
  text,
  tagline: text,
  image: optional(z.union([z.string().transform((light): Picture => ({ light })), pictureObject])),
  actions: listOf(z.object({ text, link: z.string(), theme: text, variant: text })),
});

const featuresSchema = listOf(
  z.object({
    title: z.union([z.string(), z.number().transform(String)]),
    details: text,
    icon: optional(z.union([z.string(), pictureObject])),
    link: text,
    linkText: text,
  }),
);

/** `hero` and `features`, as VitePress and Starlight write them. Their texts may hold HTML. */
export interface Landing {
  hero?: z.output<typeof heroSchema>;
  features: z.output<typeof featuresSchema>;
}

/** What makes a page a landing page, if its front matter has any of it. */
export function readLanding(data: Record<string, unknown>, body: string): Landing | undefined {
  if (data.hero === undefined && data.features === undefined) return undefined;
  // A page that shows these keys itself, with Liquid or an expression, means something else by them.
  if (/(?:page|front[mM]atter)\.(?:hero|features)\b/.test(body)) return undefined;
  const given = heroSchema.safeParse(data.hero).data;
  const hasHero = given && (given.name ?? given.title ?? given.text ?? given.tagline ?? given.actions[0]);
  const features = featuresSchema.parse(data.features);
  return hasHero || features.length > 0 ? { hero: hasHero ? given : undefined, features } : undefined;
}
