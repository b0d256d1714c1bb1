import type { Element } from 'hast';

export function hasClass({ properties }: Element, name: string): boolean {
  return Array.isArray(properties.className) && properties.className.includes(name);
}

export function classesOf({ properties }: Element): string[] {
  return [properties.className ?? []].flat().map(String);
}
