// Asks a built site's search dialog each query of a list, and reports where the wanted page comes.
//
//   node bench/search.js BUILT_SITE [QUERIES.json]
//
// A list gives each query the addresses that answer it. The default one is model-labelled, for docs.scala-lang.org.
import { readFileSync } from 'node:fs';
import { serveSite } from '../src/cli/commands/preview.ts';
import { launchChromium } from '../tests/support/chromium.js';

const [out, list = new URL('search-queries.json', import.meta.url)] = process.argv.slice(2);
if (!out) throw new Error('Name the folder of a built site.');
const queries = Object.entries(JSON.parse(readFileSync(list, 'utf8')));

/** The addresses of the hits that the dialog shows at first. */
async function hitsFor(page, query) {
  const status = page.getByRole('dialog').getByRole('status');
  await page.getByRole('searchbox').clear();
  await status.filter({ hasNotText: /./ }).waitFor({ state: 'attached' });
  await page.getByRole('searchbox').fill(query);
  await status.filter({ hasText: /./ }).waitFor();
  return page.locator('.tt-search a').evaluateAll((links) => links.map((link) => link.pathname));
}

const { server, url } = await serveSite({ out, port: 0 });
const browser = await launchChromium({ mayBeShell: true });
try {
  const page = await browser.newPage();
  await page.goto(url);
  await page.keyboard.press('/');
  const places = [];
  for (const [query, wanted] of queries) {
    const hits = await hitsFor(page, query);
    const place = hits.findIndex((hit) => wanted.includes(hit)) + 1 || Infinity;
    places.push(place);
    const shown = Number.isFinite(place) ? place : '-';
    console.log(`${shown}  ${query.padEnd(24)} ${hits[0] ?? 'nothing found'}`);
  }
  const within = (last) => places.filter((place) => place <= last).length;
  console.log(`\nOf ${queries.length} queries, ${within(1)} come first and ${within(3)} in the first three.`);
} finally {
  await browser.close();
  server.close().closeAllConnections();
}
