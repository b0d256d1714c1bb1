import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { encodePath } from '../src/source/address.ts';
import { launchChromium } from '../tests/support/chromium.js';
import { median, residentMegabytes } from './measure.js';
import { withServer } from './server.js';

const savesInARun = 7;

/** From the command to the first page, and from a save to the frame that shows it, both in Chromium. */
export async function benchDev({ project, edited, scratch, runs }) {
  const browser = await launchChromium();
  const [starts, saves] = [[], []];
  try {
    for (let run = 0; run < runs; run++) {
      const page = await browser.newPage();
      await page.addInitScript(() => {
        // The first frame that holds the whole of the page's body.
        const look = () => {
          const body = document.querySelector('[data-page-content]');
          if (body?.nextElementSibling) console.log(`painted ${Date.now()} ${body.textContent.slice(-60)}`);
          else requestAnimationFrame(look);
        };
        requestAnimationFrame(look);
      });
      const logged = async (text) =>
        (await page.waitForEvent('console', (message) => message.text().includes(text))).text();
      /** The time from `started` until the page is painted with `text` at its end. */
      const shown = async (started, text, act) => {
        const [line] = await Promise.all([logged(text), logged('connected'), act()]);
        return Number(line.split(' ')[1]) - started;
      };

      const env = { ...process.env, TABTOUR_CACHE_DIR: join(scratch, `dev-cache-${run}`) };
      const started = Date.now();
      await withServer(['dev', project.root], { cwd: scratch, env }, async (url) => {
        starts.push(
          await shown(started, 'painted', () => page.goto(url + encodePath(edited.address.slice(1)))),
        );
        for (let save = 0; save < savesInARun; save++) {
          await page.waitForTimeout(500);
          const mark = `Save ${run}/${save}.`;
          saves.push(await shown(Date.now(), mark, () => appendFileSync(edited.file, `\n\n${mark}\n`)));
        }
      });
      await page.close();
    }
  } finally {
    await browser.close();
  }
  return {
    'command to first page': { ms: median(starts) },
    'save to screen': { ms: median(saves) },
    ...(await memoryOverSaves({ project, edited, scratch })),
  };
}

/** The server's memory as one page is saved and fetched again and again. Each figure is the least in 100 saves. */
function memoryOverSaves({ project, edited, scratch }) {
  const text = readFileSync(edited.file, 'utf8');
  const env = { ...process.env, TABTOUR_CACHE_DIR: join(scratch, 'dev-cache-memory') };
  return withServer(['dev', project.root], { cwd: scratch, env }, async (url, pid) => {
    const html = async () => (await fetch(url + encodePath(edited.address.slice(1)))).text();
    const rows = {};
    let least = Infinity;
    for (let save = 1; save <= 500; save++) {
      const mark = `Version ${save}.`;
      writeFileSync(edited.file, `${text}\n\n${mark}\n`);
      do await setTimeout(60);
      while (!(await html()).includes(mark));
      least = Math.min(least, await residentMegabytes(pid));
      if (save % 100 > 0) continue;
      rows[`memory, up to save ${save}`] = { MB: Math.round(least) };
      least = Infinity;
    }
    return rows;
  });
}
