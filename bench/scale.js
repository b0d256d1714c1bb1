import { join } from 'node:path';
import { launchChromium } from '../tests/support/chromium.js';
import { generate, generateChangelog } from './generate.js';
import { measure, median, megabytesIn, summarise, tabtour } from './measure.js';
import { withServer } from './server.js';

const shapes = {
  '385 pages in 11 tours': { pages: 385 },
  '3,850 pages in 110 tours': { pages: 3850 },
  'one tour of 200 short pages': { pages: 200, pagesInTour: 200, groupsInPage: 0 },
  'one tour of 2,000 short pages': { pages: 2000, pagesInTour: 2000, groupsInPage: 0 },
  'a changelog of 1,500 releases': { releases: 1500 },
  'a changelog of 15,000 releases': { releases: 15_000 },
  'one page of 100 groups': { pages: 1, groupsInPage: 100 },
  'one page of 1,000 groups': { pages: 1, groupsInPage: 1000 },
};

/** Cold builds of generated sites, each beside one ten times its size. */
export async function benchScale({ scratch, runs }) {
  const rows = {};
  for (const [index, [name, shape]] of Object.entries(shapes).entries()) {
    const content = (shape.releases ? generateChangelog : generate)(join(scratch, `shape-${index}`), shape);
    const out = join(scratch, `out-${index}`);
    const results = [];
    for (let run = 0; run < runs; run++)
      results.push(await measure([tabtour, 'build', content, '--out', out, '--no-cache'], { cwd: scratch }));
    const { seconds, megabytes } = summarise(results);
    rows[name] = {
      s: +seconds.toFixed(2),
      'peak MB': Math.round(megabytes),
      'output MB': +megabytesIn(out).toFixed(1),
    };
    if (shape.groupsInPage)
      rows[name]['switch ms'] = await withServer(['preview', '--out', out], { cwd: scratch }, timeSwitch);
  }
  return rows;
}

/** From a click on a tab in the middle of the page to the end of the next frame. */
async function timeSwitch(url) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`${url}tour/tour-0/page-0.html`);
    const times = await page.evaluate(async () => {
      const groups = document.querySelectorAll('[data-tabs]');
      const group = groups[groups.length / 2];
      group.scrollIntoView({ block: 'center' });
      const taken = [];
      for (let click = 0; click < 9; click++) {
        await new Promise((rested) => setTimeout(rested, 400));
        const started = performance.now();
        group.querySelector('[aria-selected=false]').click();
        await new Promise((painted) =>
          requestAnimationFrame(() => scheduler.postTask(painted, { priority: 'user-blocking' })),
        );
        taken.push(performance.now() - started);
      }
      return taken;
    });
    return Math.round(median(times));
  } finally {
    await browser.close();
  }
}
