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

export function savedValues(page) {
  return page.evaluate(() => ({ ...localStorage }));
}

/** Runs in the page: notes the visible panels and the theme at every frame, and every layout shift. */
export function watchFrames() {
  window.painted = new Set();
  window.shifts = [];
  new PerformanceObserver((list) =>
    window.shifts.push(...list.getEntries().map(({ value }) => value)),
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
export function framesSeen(page) {
  return page.evaluate(async () => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    return { seen: [...window.painted].sort(), shifts: window.shifts };
  });
}
