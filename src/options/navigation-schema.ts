import { z } from 'zod';
import { nearest } from '../diagnostics/nearest.ts';

const webAddress = z.url({
  protocol: /^https?$/,
  error: 'expected an address that starts with https://',
});

/** Whether a link is a path, or has a scheme that cannot run code. */
export function isSafeLink(href: string): boolean {
  return !/^(?!(?:https?|mailto):)[^/?#]*:/i.test(href);
}

const name = z.string().trim().min(1);
const href = name.refine(isSafeLink, 'expected a path, or an address that starts with https:// or mailto:');
const translations = z.record(z.string(), name).optional();

/** One line of the sidebar. A string is a page or a folder, by its path in the content folder. */
export type SidebarItem = string | SidebarSettings;

export interface SidebarSettings {
  /** The text to show. A page and a folder have their own; a group and a link need one. */
  label?: string;
  /** The label in other languages, by language tag or folder name. */
  translations?: Record<string, string>;
  /** A page, by its path, with or without the extension. With `items`, it is the group's own page. */
  page?: string;
  /** A folder, which becomes a group of all its pages. */
  folder?: string;
  items?: SidebarItem[];
  /** A link to anywhere. It is outside the reading order. */
  href?: string;
  /** `false` keeps a group open on pages outside it. */
  collapsed?: boolean;
}

/**
 * Text, or an object of the given shape. A zod union would say only that neither fits, so the value's type
 * picks the schema, and that schema's own complaints are passed on.
 */
function textOrObject<Shape extends z.ZodObject>(
  text: z.ZodType<string>,
  object: Shape,
  expected: string,
): z.ZodType<string | z.output<Shape>, string | z.output<Shape>> {
  const keys = Object.keys(object.shape);
  const describe = (issue: z.core.$ZodIssue): string => {
    if (issue.code === 'invalid_type' && issue.path.length === 0) return `expected ${expected}`;
    if (issue.code !== 'unrecognized_keys') return issue.message;
    const [key = ''] = issue.keys;
    const guess = nearest(key, keys);
    return `unknown key '${key}'. ${guess ? `Did you mean '${guess}'?` : `Expected one of: ${keys.join(', ')}.`}`;
  };
  return z.custom<string | z.output<Shape>>().transform((value, context) => {
    const result = typeof value === 'string' ? text.safeParse(value) : object.safeParse(value);
    for (const issue of result.error?.issues ?? [])
      context.addIssue({ code: 'custom', path: issue.path, message: describe(issue) });
    return result.success ? result.data : z.NEVER;
  });
}

const sidebarItem: z.ZodType<SidebarItem, SidebarItem> = textOrObject(
  name,
  z
    .strictObject({
      label: name.optional(),
      translations,
      page: name.optional(),
      folder: name.optional(),
      items: z.lazy(() => z.array(sidebarItem)).optional(),
      href: href.optional(),
      collapsed: z.boolean().optional(),
    })
    .superRefine(({ label, page, folder, items, href }, context) => {
      const kinds = [page ?? items, folder, href].filter((kind) => kind !== undefined);
      if (kinds.length !== 1) context.addIssue("expected one of 'page', 'folder', 'items' or 'href'");
      else if (!label && !page && !folder) context.addIssue("expected a 'label'");
    }),
  'a path, or an object',
);

/** A link in the header, or with `items` a menu. An address alone is named after its host. */
export type HeaderLink =
  string | { label: string; translations?: Record<string, string>; href?: string; items?: HeaderLink[] };

const headerLink: z.ZodType<HeaderLink, HeaderLink> = textOrObject(
  webAddress,
  z
    .strictObject({
      label: name,
      href: href.optional(),
      items: z.lazy(() => z.array(headerLink)).optional(),
      translations,
    })
    .refine(({ href, items }) => (href === undefined) !== (items === undefined), {
      path: ['href'],
      error: "expected either 'href', or 'items' for a menu",
    }),
  'an address, { label, href } or { label, items }',
);

export const headTagName = z.enum([
  'title',
  'base',
  'link',
  'style',
  'meta',
  'script',
  'noscript',
  'template',
]);

const headElement = z.strictObject({
  tag: headTagName,
  attrs: z
    .record(z.string(), z.union([z.string(), z.boolean(), z.undefined()]))
    .default({})
    .transform(withoutUnset),
  content: z.string().optional(),
});

function withoutUnset(attrs: Record<string, string | boolean | undefined>): Record<string, string | true> {
  const isSet = (entry: [string, unknown]): entry is [string, string | true] =>
    entry[1] !== false && entry[1] !== undefined;
  return Object.fromEntries(Object.entries(attrs).filter(isSet));
}

/** The options that say where readers can go, and what a page says of itself. */
export const navigationOptions = {
  /** Pages, folders, groups and links, in reading order. Without it, the sidebar follows the folders. */
  sidebar: z.array(sidebarItem).optional(),
  /** Links and menus for the header. */
  links: z.array(headerLink).optional(),
  /** Whether links, canonical addresses and the sitemap leave out `.html`. The files keep their names. */
  cleanUrls: z.boolean().optional(),
  /** Where "Edit this page" leads: the page's path in the content folder is added to it. */
  editUrl: webAddress.optional(),
  /** An image for link previews, as a file's path or a link. Front matter's `image` wins. */
  image: name.optional(),
  /** Elements for the head of every page. */
  head: z.array(headElement).default([]),
  /** Whether a page shows the date of its last commit. */
  lastUpdated: z.boolean().optional(),
  /** The site that serves every address that this build does not. */
  outside: webAddress.optional(),
};
