import { namesVersions } from '../options/names-versions.ts';
import type { Site } from '../site/model.ts';
import type { Content } from './content.ts';

const known = new WeakMap<Site, Promise<boolean>>();

/** Whether any of a site's pages uses a declared family whose labels are versions. */
export function hasVersions(content: Content): Promise<boolean> {
  const answer = known.get(content.site) ?? findVersions(content);
  known.set(content.site, answer);
  return answer;
}

async function findVersions(content: Content): Promise<boolean> {
  const { entries, project } = content.site;
  const families = project.options.families.filter(namesVersions);
  // The dev server renders pages on demand, so it judges by their text.
  if (!content.rendersAll)
    return families.some(({ className }) => entries.some(({ shown }) => shown.text.includes(className)));
  const pages = await Promise.all(entries.map(({ shown }) => content.page(shown)));
  return families.some(({ param }) => pages.some(({ rendered }) => rendered.families.includes(param)));
}
