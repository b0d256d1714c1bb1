import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../support/command.js';
import { folderOf } from '../support/folder.js';

test("the dev server spares Vite a third of Astro's modules", async () => {
  const settings = { cwd: folderOf({ 'a.md': '# A' }), env: { DEBUG: 'vite:load' } };
  const { url, stop, running } = await serve(['dev', '.'], settings);
  onTestFinished(stop);
  expect((await fetch(`${url}tour/a.html`)).status).toBe(200);
  const loaded = new Set(running.stderr.match(/astro\/dist\/\S+\.js/g));
  // Without the shortcuts, Astro 7.5.1 has Vite load 285 before any page.
  expect(loaded.size).toBeGreaterThan(100);
  expect(loaded.size).toBeLessThan(260);
});
