import type { Passage, Version } from '../passages.ts';

/** What the index holds about a page besides its words. */
export interface PageOutline {
  title: string;
  href: string;
  tour?: string;
  /** One for each passage. The first is the title's, and the last the topics'. */
  places: Omit<Passage, 'text'>[];
}

/** A passage's place, with numbers that stand for the names and the versions. */
type PackedPlace = [id: number, section: number, versions: number[], heading: 0 | 1];

interface PackedOutline extends Omit<PageOutline, 'places'> {
  names: string[];
  versions: Version[];
  places: PackedPlace[];
}

/**
 * Writes an outline as text that needs no escaping in an attribute, where Pagefind would not undo it. Passages repeat
 * their section and versions, so each is written once.
 */
export function packOutline({ places, ...page }: PageOutline): string {
  const names = new Map<string, number>();
  const versions = new Map<string, number>();
  const packedPlaces = places.map((place): PackedPlace => [
    numberOf(place.id, names),
    place.section === undefined ? -1 : numberOf(place.section, names),
    place.versions.map((version) => numberOf(JSON.stringify(version), versions)),
    place.heading ? 1 : 0,
  ]);
  const packed: PackedOutline = {
    ...page,
    names: [...names.keys()],
    versions: [...versions.keys()].map((json) => JSON.parse(json) as Version),
    places: packedPlaces,
  };
  return JSON.stringify(packed).replace(/[\s"%&'<>`]/g, percentEncoded);
}

export function unpackOutline(text: string): PageOutline {
  const { names, versions, places, ...page } = JSON.parse(decodeURIComponent(text)) as PackedOutline;
  return {
    ...page,
    places: places.map(([id, section, shownBy, heading]) => ({
      id: names[id] ?? '',
      section: names[section],
      versions: shownBy.flatMap((number) => versions[number] ?? []),
      heading: heading === 1,
    })),
  };
}

/** Values are numbered as they first come. */
function numberOf(value: string, numbers: Map<string, number>): number {
  const number = numbers.get(value) ?? numbers.size;
  numbers.set(value, number);
  return number;
}

function percentEncoded(character: string): string {
  return character === "'" ? '%27' : encodeURIComponent(character);
}
