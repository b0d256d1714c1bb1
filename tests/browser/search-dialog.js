import { expect } from 'vitest';

/** Opens a page's search dialog. `ask` enters a query, and waits for its answer. */
export async function searchIn(page) {
  const status = page.getByRole('dialog').getByRole('status');
  const hits = page.getByRole('dialog').getByRole('link');
  await page.keyboard.press('/');
  async function ask(query) {
    await page.getByRole('searchbox').clear();
    await expect.poll(() => status.textContent()).toBe('');
    // All at once, since earlier keystrokes would have results of their own.
    await page.getByRole('searchbox').fill(query);
    await status.filter({ hasText: /./ }).waitFor();
  }
  return { page, ask, status, hits, titles: () => hits.locator('strong').allTextContents() };
}
