import type { Properties } from 'hast';

const color = /^(?:#[\da-f]{3,8}|[a-z]+|(?:rgb|hsl)a?\([\d\s,.%/]+\))$/i;
const lengths = /^(?:[\d\s.,]|px)+$/;

export function isColor(value: string | undefined): value is string {
  return value !== undefined && color.test(value) && value !== 'none';
}

// An author picks colours for one background. With their hue and the theme's lightness they suit both, and text stays readable.
export function tintedFill(value: string): string {
  const withLightness = (lightness: number): string => `oklch(from ${value} ${lightness} min(c, 0.06) h)`;
  return `light-dark(${withLightness(0.93)}, ${withLightness(0.32)})`;
}

function tintedStroke(value: string): string {
  return `color-mix(in srgb, ${value} 70%, var(--_text))`;
}

/** The attributes of a shape or line for declarations such as `fill:#f9f,stroke-width:2px`. Later ones win. */
export function shapeProperties(declarations: string[]): Properties {
  const pairs = declarations.flatMap((list) => [
    ...list.matchAll(/([\w-]+)\s*:\s*((?:\([^)]*\)|\\,|[^,;])+)/g),
  ]);
  const values = new Map(pairs.map(([, name, value]) => [name, value?.replaceAll('\\', '').trim()]));
  const fill = values.get('fill');
  const stroke = values.get('stroke') ?? fill;
  const properties: Properties = {};
  if (isColor(fill)) properties.fill = tintedFill(fill);
  if (isColor(stroke)) properties.stroke = tintedStroke(stroke);
  const [width = '', dashes = ''] = [values.get('stroke-width'), values.get('stroke-dasharray')];
  if (lengths.test(width)) properties.strokeWidth = width;
  if (lengths.test(dashes)) properties.strokeDashArray = dashes.split(/[\s,]+/);
  return properties;
}
