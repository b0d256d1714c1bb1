import { copy } from '../copy.ts';
import { all, on } from '../dom.ts';
import { joinParts, type MarkdownPart, type MarkdownSection } from '../markdown-parts.ts';
import { partsOf } from '../tabs/group-parts.ts';
import { versionFor } from '../tabs/versions.ts';

async function download(href: string): Promise<Response> {
  const response = await fetch(href);
  if (!response.ok) throw new Error(response.statusText);
  return response;
}

/** The version that the page shows in a section's place. */
function shownFor({ family, offered }: MarkdownSection): string | undefined {
  const ofFamily = all('.tt-tabs,.tt-only').filter(({ dataset }) => dataset.family === family);
  const group = ofFamily.map(partsOf).find(({ slugs }) => String(slugs) === String(offered));
  return group?.selected ?? (ofFamily[0] && versionFor(ofFamily[0].dataset));
}

/** What is pasted holds the reader's own versions, and not a mixture. */
async function markdownFor({ dataset }: HTMLElement): Promise<string> {
  if (dataset.parts) {
    const response = await download(dataset.parts);
    return joinParts((await response.json()) as MarkdownPart[], shownFor);
  }
  const version = versionFor(dataset);
  const response = await download(dataset.href?.replace(/md$/, version ? `${version}.md` : 'md') ?? '');
  return response.text();
}

on('click', '.tt-copy-page', (button) => void copy(markdownFor(button), button));
