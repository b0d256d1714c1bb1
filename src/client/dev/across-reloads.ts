function keyOf(name: string): string {
  return `tabtour:${name}:${location.pathname}`;
}

/** Keeps a value for this page in this window. */
export function keep(name: string, value: unknown): void {
  try {
    sessionStorage.setItem(keyOf(name), JSON.stringify(value));
  } catch {
    // Storage is blocked, so the page starts afresh.
  }
}

/** The value that was kept, if the page has been reloaded. A new visit starts afresh. */
export function kept(name: string): unknown {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  try {
    const saved = navigation?.type === 'reload' ? sessionStorage.getItem(keyOf(name)) : null;
    return saved ? JSON.parse(saved) : undefined;
  } catch {
    return undefined;
  }
}
