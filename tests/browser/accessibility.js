import { createRequire } from 'node:module';

const axeFile = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** The rules whose outcome can change with the theme. */
export const colourRules = ['color-contrast', 'link-in-text-block'];

/** What axe-core finds wrong with a page as it stands, by all of its usual rules or only by these. */
export async function violationsIn(page, rules) {
  if (await page.evaluate(() => !window.axe)) await page.addScriptTag({ path: axeFile });
  return page.evaluate(async (runOnly) => {
    await Promise.all(document.getAnimations().map(({ finished }) => finished));
    // Describing all that passed would take longer than the checks.
    const { violations } = await window.axe.run({ runOnly, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  }, rules);
}
