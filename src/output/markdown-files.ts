import type { MarkdownPart } from '../client/markdown-parts.ts';
import { slugOf, type Family } from '../options/families.ts';
import { isSafeLink } from '../options/navigation-schema.ts';
import { comparedFamily } from '../pipeline/compared-family.ts';
import type { Content } from '../pipeline/content.ts';
import { partsOf, selectVersion } from '../plugins/markdown-copy/sections.ts';
import { fillTextSlots, percentEncoded } from '../plugins/page/slots.ts';
import { wordsFrom } from '../plugins/words.ts';
import { visibilityOf } from '../site/entries.ts';
import { hrefOf } from '../site/links.ts';
import { hasMarkdown, markdownAddress } from '../site/markdown-files.ts';
import { isFallback, localeOf, type Entry, type Site } from '../site/model.ts';
import type { View } from '../site/view/view.ts';
import { textOfHtml } from '../source/pages/html-text.ts';
import type { Asset } from './assets.ts';

/** Each page as Markdown, whole and for each version, and `llms.txt`, by their paths in the output. */
export async function markdownFilesOf(content: Content): Promise<Map<string, Asset>> {
  const { site } = content;
  const files = new Map<string, Asset>();
  if (!site.project.options.markdownCopies) return files;
  for (const entry of site.entries.filter((each) => hasMarkdown(site, each))) {
    const family = await familyOf(content, entry);
    files.set(markdownAddress(entry).slice(1), () => markdownOf(content, entry));
    // The dev server makes a file only when it is asked for.
    if (!content.rendersAll || (await hasOtherFamilies(content, entry)))
      files.set(partsAddress(entry).slice(1), async () =>
        JSON.stringify(partsOf(await markedText(content, entry))),
      );
    for (const version of family?.labels.map(slugOf) ?? []) {
      const chosen = { family: family?.param ?? '', version };
      files.set(markdownAddress(entry, version).slice(1), () => markdownOf(content, entry, chosen));
    }
  }
  // As a guest in another site, the tour keeps to its own folder.
  files.set(`${localeOf(site, '').home.slice(1)}llms.txt`, () => indexOf(content));
  for (const path of site.routes.keys()) files.delete(path);
  return files;
}

/** What the control that copies a page needs to know. */
export async function markdownViewOf(content: Content, entry: Entry | undefined): Promise<View['markdown']> {
  if (!entry || !hasMarkdown(content.site, entry)) return undefined;
  return {
    href: hrefOf(content.site, markdownAddress(entry)),
    family: await familyOf(content, entry),
    parts: (await hasOtherFamilies(content, entry)) ? hrefOf(content.site, partsAddress(entry)) : undefined,
  };
}

/** A copy for each mixture of versions would be too many, so the browser joins the reader's own from its parts. */
function partsAddress(entry: Entry): string {
  return `${markdownAddress(entry)}.json`;
}

/** Whether a page has tabs that its copies for each version leave undecided, such as those for a build tool. */
async function hasOtherFamilies(content: Content, entry: Entry): Promise<boolean> {
  const main = await familyOf(content, entry);
  const { rendered } = await content.page(entry.shown);
  const isOther = (part: MarkdownPart): boolean =>
    typeof part !== 'string' && (part.family !== main?.param || part.body.some(isOther));
  return partsOf(rendered.markdown ?? '').some(isOther);
}

function familyOf(content: Content, entry: Entry): Promise<Family | undefined> {
  return comparedFamily(content, entry.tour?.entries ?? [entry]);
}

async function markdownOf(
  content: Content,
  entry: Entry,
  chosen?: Parameters<typeof selectVersion>[1],
): Promise<string> {
  return selectVersion(await markedText(content, entry), chosen);
}

/** A page's Markdown, with markers around each version's sections. */
async function markedText(content: Content, entry: Entry): Promise<string> {
  const { site, resolveLink } = content;
  const { rendered } = await content.page(entry.shown);
  const ownHref = hrefOf(site, entry.address);
  const resolve = (url: string): string => {
    const href = url.startsWith('#') ? ownHref + url : resolveLink(url, entry.shown, entry.locale).href;
    return withOrigin(site, href).replace(/[\s()"'<>]/g, percentEncoded);
  };
  const words = wordsFrom(localeOf(site, entry.locale).text);
  const body = fillTextSlots(rendered.markdown ?? '', resolve, words);
  const title = entry.shown.showsTitle ? [] : [`# ${asText(entry.title)}`];
  return [...title, ...landingBlocks(entry, resolve), body].join('\n\n');
}

function landingBlocks({ shown: { landing }, title }: Entry, resolve: (url: string) => string): string[] {
  if (!landing) return [];
  const words = (html = ''): string => asText(textOfHtml(html));
  const linked = (html: string | undefined, link: string | undefined): string =>
    link && isSafeLink(link) ? `[${words(html)}](${resolve(link)})` : words(html);
  const { name, title: heading, text, tagline, actions = [] } = landing.hero ?? {};
  const slogans = [name, heading, text, tagline].map(words).filter((line) => line !== asText(title));
  const buttons = actions
    .filter((action) => words(action.text))
    .map((action) => `- ${linked(action.text, action.link)}`);
  const features = landing.features.flatMap((each) => [
    `## ${linked(each.title, each.link)}`,
    words(each.details),
  ]);
  return [...slogans, buttons.join('\n'), ...features].filter(Boolean);
}

/** The index that llmstxt.org describes: the site's name and summary, and a list of pages for each tour. */
async function indexOf(content: Content): Promise<string> {
  const { site } = content;
  const { options, layout } = site.project;
  const description = options.description ?? layout.site.description;
  const listed = site.entries.filter(
    (entry) => hasMarkdown(site, entry) && !isFallback(entry) && visibilityOf(entry).isListed,
  );
  const lines = [`# ${asText(site.title)}`, ...(description ? ['', `> ${asText(description)}`] : [])];

  for (const [tour, entries] of Map.groupBy(listed, (entry) => entry.tour)) {
    const name = tour?.name ?? localeOf(site, '').text.otherPages;
    lines.push('', `## ${asText(name)}${tour?.locale ? ` (${localeOf(site, tour.locale).name})` : ''}`, '');
    for (const entry of entries.sort((a, b) => (a.index ?? listed.length) - (b.index ?? listed.length))) {
      const link = (text: string, version?: string): string =>
        `[${asText(text)}](${withOrigin(site, hrefOf(site, markdownAddress(entry, version)))})`;
      const versions =
        (await familyOf(content, entry))?.labels.map((label) => link(label, slugOf(label))) ?? [];
      lines.push(`- ${link(entry.title)}${versions.length > 0 ? `: ${versions.join(', ')}` : ''}`);
    }
  }
  return `${lines.join('\n')}\n`;
}

/** Pasted elsewhere, only a full address works. */
function withOrigin({ project }: Site, href: string): string {
  return /^\/(?!\/)/.test(href) ? (project.origin ?? '') + href : href;
}

function asText(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]<&]/g, '\\$&');
}
