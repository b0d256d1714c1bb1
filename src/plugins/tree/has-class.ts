import type { Element, Properties } from 'hast';

export function hasClass({ properties }: Element, name: string): boolean {
  return Array.isArray(properties.className) && properties.className.includes(name);
}

export function classesOf(properties: Properties | undefined): string[] {
  return [properties?.className ?? []].flat().map(String);
}
