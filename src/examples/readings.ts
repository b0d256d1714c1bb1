import { foldLabel } from '../options/families.ts';
import type { Fence } from './fences.ts';

/**
 * The ways through one version's fences that together pass each of them. Usually there is one. Rival tabs,
 * such as those of two build tools, are never seen together and may define the same names.
 */
export function readingsOf(fences: readonly Fence[]): Fence[][] {
  const readings: Fence[][] = [];
  const unread = new Set(fences);
  while (unread.size > 0) {
    const chosen = new Map<string, string>();
    const seen = new Set<Fence>();
    for (const fence of [...unread, ...fences]) {
      const needed = [...fence.choices].map(([choice, label]) => [choice, foldLabel(label)] as const);
      if (needed.some(([choice, label]) => (chosen.get(choice) ?? label) !== label)) continue;
      for (const [choice, label] of needed) chosen.set(choice, label);
      seen.add(fence);
      unread.delete(fence);
    }
    readings.push(fences.filter((fence) => seen.has(fence)));
  }
  return readings;
}
