import { join, posix } from 'node:path';
import { z } from 'zod';
import { isFile, type Files } from '../../../files/files.ts';
import type { NavbarItem, siteSchema } from './schema.ts';

const text = z.string().optional();
const flag = z.boolean().optional();

/** What is used of `siteConfig.js`. */
export const version1Schema = z.object({
  title: text,
  tagline: text,
  url: text,
  baseUrl: text,
  favicon: text,
  headerIcon: text,
  disableHeaderTitle: flag,
  headerLinks: z.array(z.object({ label: text, doc: text, page: text, href: text, blog: flag })).default([]),
  customDocsPath: z.string().default('docs'),
  docsUrl: z.string().default('docs'),
  useEnglishUrl: flag,
  cleanUrl: flag,
  editUrl: text,
  docsSideNavCollapsible: z.boolean().default(false),
  /** The ids of the pages that a version and all later ones lack. */
  deletedDocs: z.record(z.string(), z.array(z.string())).default({}),
});

export type Version1 = z.output<typeof version1Schema>;

/** The configuration that says the same to version 2. */
export function fromVersion1(old: Version1, files: Files, folder: string): z.input<typeof siteSchema> {
  const { title, tagline, url, baseUrl, favicon, headerIcon, editUrl } = old;
  const hasLanguageInAddress = old.useEnglishUrl || isFile(files, join(folder, 'languages.js'));
  const docs = {
    path: posix.join('..', old.customDocsPath),
    routeBasePath: posix.join(old.docsUrl, hasLanguageInAddress ? 'en' : ''),
    exclude: [],
    numberPrefixParser: false,
    sidebarCollapsible: old.docsSideNavCollapsible,
    editUrl: editUrl && (({ docPath }: { docPath: string }) => editUrl + docPath),
  };
  const navbar = {
    title: old.disableHeaderTitle ? undefined : title,
    style: 'primary',
    logo: { src: headerIcon },
    items: old.headerLinks.flatMap(navbarItemOf),
  };
  return {
    title,
    tagline,
    url,
    baseUrl,
    favicon,
    markdown: { emoji: false },
    presets: [['classic', { docs, pages: false }]],
    themeConfig: { navbar },
  };
}

/** The search box and the language menu give none. */
function navbarItemOf({ label, doc, page, href, blog }: Version1['headerLinks'][number]): NavbarItem[] {
  if (doc !== undefined) return [{ type: 'doc', label, docId: doc }];
  const to = blog ? 'blog' : page;
  return to === undefined && href === undefined ? [] : [{ label, to, href }];
}
