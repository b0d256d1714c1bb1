import type { Passage, Version } from './passages.ts';
import { unpackOutline, type PageOutline } from './search-outline.ts';
import { isSpelling } from './search-terms.ts';
import { joiner } from './search-words.ts';

/** The part of a Pagefind result that the dialog reads. */
export interface PageData {
  raw_content: string;
  /** The positions of the words that matched. */
  locations: number[];
  /** Where each passage starts. The first id is the page's outline, and each other is a passage's number. */
  anchors: { id: string; location: number }[];
}

export interface Hit {
  title: string;
  section?: string;
  /** The tour's name, and the label of each version that the link must switch to. */
  notes: string[];
  href: string;
  /** The words around the match. Each odd one is a match. */
  excerpt: string[];
}

interface Word {
  text: string;
  /** How it was spelled in the index, if it matched. */
  match?: string;
}

type ReadPassage = Omit<Passage, 'text'> & { words: Word[] };

const excerptWords = { before: 8, total: 26 };

/** Picks the passage that matches best. Among equals, one that the reader's versions show wins, then the first. */
export function bestHit(page: PageData, isChosen: (version: Version) => boolean): Hit {
  const outline = unpackOutline(page.anchors[0]?.id ?? '');
  const passages = readPassages(page, outline);
  const score = ({ words, versions }: ReadPassage): number =>
    distinctMatches(words) * 2 + Number(versions.every(isChosen));
  const best = passages.reduce((leader, passage) => (score(passage) > score(leader) ? passage : leader));

  const needed = best.versions.filter((version) => !isChosen(version));
  const query = new URLSearchParams(needed.map(({ family, slug }) => [family.family, slug])).toString();
  const isShown = (version: Version): boolean => {
    const rival = needed.find(({ family }) => family.family === version.family.family);
    return rival ? rival.slug === version.slug : isChosen(version);
  };
  // The title and the section are named above the excerpt, so it is taken from the text under them.
  const shown = passages.filter(({ heading, versions }) => !heading && versions.every(isShown));
  const nearby = shown.filter(({ id }) => id === best.id).flatMap(({ words }) => words);
  const following = shown.find((passage) => passages.indexOf(passage) > passages.indexOf(best));
  const words = best.heading && following && following.id !== best.id ? following.words : nearby;
  return {
    title: outline.title,
    section: best.section === outline.title ? undefined : best.section,
    notes: [outline.tour ?? '', ...needed.map(({ label }) => label)].filter(Boolean),
    href:
      outline.href + (query && `?${query}`) + (best.id && `#${encodeURIComponent(best.id.toWellFormed())}`),
    excerpt: excerptOf(
      words,
      best.words.find(({ match }) => match),
    ),
  };
}

function readPassages({ raw_content, locations, anchors }: PageData, { places }: PageOutline): ReadPassage[] {
  const indexed = raw_content.split(' ');
  const matched = new Set(locations);
  return anchors.map(({ id, location: start }, index) => {
    const words: Word[] = [];
    for (const [offset, written] of indexed.slice(start, anchors[index + 1]?.location).entries()) {
      const match = matched.has(start + offset) ? written : undefined;
      const word = written.replaceAll('&lt;', '<').replaceAll('&gt;', '>');
      const text = word.endsWith(joiner) ? word.slice(0, -1) : `${word} `;
      if (isSpelling(written)) foldSpelling(words, { text, match });
      else words.push({ text, match });
    }
    return { id: '', versions: [], ...places[index === 0 ? 0 : Number(id)], words };
  });
}

/** An operator's spelling is not shown. It stands for the word before it. */
function foldSpelling(words: Word[], spelling: Word): void {
  const word = words.pop() ?? { text: '' };
  const space = spelling.text.endsWith(' ') ? ' ' : '';
  words.push({ text: word.text.trimEnd() + space, match: word.match ?? spelling.match });
}

/** Roughly how many of the query's words are there: forms of one word mostly start alike. */
function distinctMatches(words: Word[]): number {
  const stems = words.flatMap(
    ({ match }) =>
      match
        ?.toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, '')
        .slice(0, 4) ?? [],
  );
  return new Set(stems).size;
}

function excerptOf(words: Word[], firstMatch: Word | undefined): string[] {
  const from = Math.max(0, (firstMatch ? words.indexOf(firstMatch) : 0) - excerptWords.before);
  const to = from + excerptWords.total;
  const excerpt = [from > 0 ? '… ' : ''];
  for (const { text, match } of words.slice(from, to)) {
    const word = text.trimEnd();
    if (match) excerpt.push(word, text.slice(word.length));
    else excerpt[excerpt.length - 1] += text;
  }
  if (to < words.length) excerpt[excerpt.length - 1] += '…';
  return excerpt;
}
