import type { Version } from '../passages.ts';
import { bestStretch, excerptOf } from './excerpt.ts';
import { highlightParam } from './highlight.ts';
import { termsOf } from './match.ts';
import { unpackOutline } from './outline.ts';
import type { PageData } from './pagefind.ts';
import { readPassages, type ReadPassage, type Word } from './read-page.ts';

export interface Hit {
  title: string;
  section?: string;
  /** The tour's name, and the label of each version that the link must switch to. */
  notes: string[];
  href: string;
  /** The words around the match. Each odd one is a match. */
  excerpt: string[];
}

type IsChosen = (version: Version) => boolean;

/** A match among the first words of a section is in view once the section is. */
const wordsInView = 10;
/** With these after it, a match is told from the same word further up. */
const wordsOfContext = 3;

/** Where in a page a query leads. `name` is the title or heading that has all of it, if one does. */
export function bestHit(page: PageData, query: string, name: string | undefined, isChosen: IsChosen): Hit {
  const outline = unpackOutline(page.anchors[0]?.id ?? '');
  const passages = readPassages(page, outline, termsOf(query));
  const named = passages.filter(({ heading, section = outline.title }) => heading && section === name);
  const best = bestPassage(named.length > 0 ? named : passages, isChosen);
  const { first } = bestStretch(best.words);

  const needed = best.versions.filter((version) => !isChosen(version));
  const isShown = (version: Version): boolean => {
    const rival = needed.find(({ family }) => family.family === version.family.family);
    return rival ? rival.slug === version.slug : isChosen(version);
  };
  // The title and the section are named above the excerpt, so it is taken from the text under them.
  const shown = passages.filter(({ heading, versions }) => !heading && versions.every(isShown));
  const nearby = shown.filter(({ id }) => id === best.id).flatMap(({ words }) => words);
  const following = shown.find((passage) => passages.indexOf(passage) > passages.indexOf(best));
  const words = best.heading && following && following.id !== best.id ? following.words : nearby;

  const params = new URLSearchParams(needed.map(({ family, slug }) => [family.family, slug]));
  const fromAnchor = passages.slice(passages.findIndex(({ id }) => id === best.id));
  const far = farMatch(
    fromAnchor.filter((passage) => shown.includes(passage)),
    first,
  );
  // A topic is about the whole page.
  if (far && !best.isTopics) params.set(highlightParam, far);
  const search = params.size > 0 ? `?${params.toString()}` : '';
  const hash = best.id && `#${encodeURIComponent(best.id.toWellFormed())}`;

  return {
    title: outline.title,
    section: best.section === outline.title ? undefined : best.section,
    notes: [outline.tour ?? '', ...needed.map(({ label }) => label)].filter(Boolean),
    href: outline.href + search + hash,
    excerpt: excerptOf(words, first),
  };
}

/** Among equals, one that the reader's versions show wins, then the first. */
function bestPassage(passages: ReadPassage[], isChosen: IsChosen): ReadPassage {
  const scored = passages.map((passage) => ({
    passage,
    score: bestStretch(passage.words).score * 2 + Number(passage.versions.every(isChosen)),
  }));
  return scored.reduce((leader, each) => (each.score > leader.score ? each : leader)).passage;
}

/** The words to look for on the page, if the match lies well below the start of `passages`. */
function farMatch(passages: ReadPassage[], match: Word | undefined): string | undefined {
  const words = passages.flatMap((passage) => passage.words);
  const at = match ? words.indexOf(match) : -1;
  if (at < wordsInView) return undefined;
  return words
    .slice(at, at + 1 + wordsOfContext)
    .map(({ text }) => text.trim())
    .join(' ');
}
