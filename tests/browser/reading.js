/** The labels of the panels whose content the reader can see. */
export function shownPanels(page, within = '') {
  return page.$$eval(`${within} [data-tab-label]`, (panels) =>
    panels.filter((panel) => panel.lastElementChild.checkVisibility()).map((panel) => panel.dataset.tabLabel),
  );
}

export function tab(page, group, name) {
  return page.locator(`[data-tabs="${group}"]`).getByRole('tab', { name, exact: true }).first();
}

export async function topOf(locator) {
  return (await locator.boundingBox()).y;
}

/** The element's box on the screen, once it has stayed in one place for ten frames. */
export function restingBoxOf(locator) {
  return locator.evaluate(async (element) => {
    let box = element.getBoundingClientRect();
    for (let stillFrames = 0; stillFrames < 10;) {
      await new Promise(requestAnimationFrame);
      const now = element.getBoundingClientRect();
      stillFrames = now.y === box.y ? stillFrames + 1 : 0;
      box = now;
    }
    return { x: box.x, y: box.y };
  });
}

export function savedValues(page) {
  return page.evaluate(() => ({ ...localStorage }));
}

/** Runs in the page: notes the visible panels and the theme at every frame, and what each layout shift moved. */
export function watchFrames() {
  window.painted = new Set();
  window.shifts = [];
  new PerformanceObserver((list) =>
    window.shifts.push(
      ...list
        .getEntries()
        .map(({ sources }) => sources.map(({ node }) => node?.className || node?.nodeName).join()),
    ),
  ).observe({
    type: 'layout-shift',
    buffered: true,
  });
  const look = () => {
    for (const panel of document.querySelectorAll('[data-tab-label]')) {
      if (panel.lastElementChild?.checkVisibility()) window.painted.add(panel.dataset.tabLabel);
    }
    if (document.body) window.painted.add(getComputedStyle(document.documentElement).colorScheme);
    requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}

/** All that `watchFrames` has seen, once two more frames have been drawn. */
export async function framesSeen(page) {
  await twoFrames(page);
  return page.evaluate(() => ({ seen: [...window.painted].sort(), shifts: window.shifts }));
}

export function twoFrames(page) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** How far apart, at most, the two visible lines or paragraphs that start with each of `texts` begin. */
export function unevenness(page, texts) {
  return page.evaluate((starts) => {
    const rows = [...document.querySelectorAll('[data-tab-label] p, pre > code > span')].filter((row) =>
      row.checkVisibility(),
    );
    const gaps = starts.map((start) => {
      const tops = rows
        .filter((row) => row.textContent.trim().startsWith(start))
        .map((row) => {
          // The text's own box, which is below any filler.
          const range = document.createRange();
          range.selectNodeContents(document.createTreeWalker(row, NodeFilter.SHOW_TEXT).nextNode());
          return range.getBoundingClientRect().top;
        });
      if (tops.length !== 2) throw new Error(`${tops.length} rows start with '${start}'`);
      return Math.abs(tops[0] - tops[1]);
    });
    return Math.max(...gaps);
  }, texts);
}

/** The visible lines and paragraphs of the tabs from the top down, each as its sign and its first words. */
export function interleavedRows(page) {
  return page.$$eval('[data-tab-label] > p, pre > code > span', (rows) =>
    rows
      .filter((row) => row.checkVisibility() && row.textContent)
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .map(
        (row) =>
          `${/[−+]/.exec(getComputedStyle(row, '::after').content) ?? ' '} ${row.textContent.trim().slice(0, 20)}`,
      ),
  );
}
