import { hash } from 'node:crypto';
import { hasModifier, type Fence } from './fences.ts';
import type { Result } from './format.ts';
import type { Version } from './versions.ts';

/** Whether the reader is shown what this fence gives. */
export function hasResult(fence: Fence): boolean {
  return !hasModifier(fence, 'silent', 'invisible', 'compile-only');
}

/**
 * The hash of each fence of one reading that has a result. It covers the version's options, the fence and the
 * fences before it, so a result is found only for the code that gave it.
 */
export function hashesOf(version: Version, reading: readonly Fence[]): Map<Fence, string> {
  const hashes = new Map<Fence, string>();
  let latest = JSON.stringify([version.name, version.setup]);
  for (const fence of reading) {
    latest = hash('sha256', JSON.stringify([latest, fence.language, fence.marker, fence.node.value]));
    if (hasResult(fence)) hashes.set(fence, latest.slice(0, 16));
  }
  return hashes;
}

/** What is recorded for each fence of one reading that has a result. It is not set for one that is out of date. */
export function recordedFor(
  version: Version,
  reading: readonly Fence[],
  recorded: readonly Result[],
): Map<Fence, Result | undefined> {
  const byHash = new Map<string | undefined, Result>(recorded.map((result) => [result.hash, result]));
  const { formerSetup } = version;
  const former =
    formerSetup === undefined ? undefined : hashesOf({ ...version, setup: formerSetup }, reading);
  return new Map(
    [...hashesOf(version, reading)].map(([fence, current]) => [
      fence,
      byHash.get(current) ?? byHash.get(former?.get(fence)),
    ]),
  );
}
