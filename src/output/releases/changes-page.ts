import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { renderGuide, type PageChange } from '../../diff/guide.ts';
import { differingPages } from '../../diff/manifest.ts';
import type { Release, Releases } from '../../pipeline/releases.ts';
import { emptyPage } from '../../plugins/page/facts.ts';
import { localeOf, type Route } from '../../site/model.ts';
import { createView } from '../../site/view/create-view.ts';
import type { View } from '../../site/view/view.ts';
import type { Text } from '../../text/en.ts';
import { fill } from '../../text/fill.ts';
import { comparisonOf, type ComparisonCache } from './comparisons.ts';
import { describeRelease, manifestOf } from './manifest.ts';

/** The two releases that a release's page of changes is about, the older first. */
export function pairFor(releases: Releases, release: Release): [Release, Release] {
  const { all, latest } = releases;
  const other = release === latest ? (releases.before(latest) ?? all.at(-2) ?? latest) : release;
  return all.indexOf(other) > all.indexOf(latest) ? [other, latest] : [latest, other];
}

/** The upgrade guide from a release to the latest. With a script, it becomes that between any two. */
export async function changesPage(
  releases: Releases,
  release: Release,
  route: Route,
  cache: ComparisonCache,
): Promise<{ view: View; html: string }> {
  const { site } = releases.latest;
  const { text } = localeOf(site, route.locale);
  const [from, to] = pairFor(releases, release);
  const [older, newer] = await Promise.all([
    describeRelease(releases, from, route.locale),
    describeRelease(releases, to, route.locale),
  ]);
  const described = new Map([...older, ...newer].map((each) => [each.page, each]));

  const changes: PageChange[] = [];
  for (const pair of differingPages(manifestOf(older), manifestOf(newer))) {
    const [before, after] = [pair.before, pair.after].map((page) => page && described.get(page));
    const html = before && after && comparisonOf(before, after, text, cache);
    changes.push({ ...pair, comparison: html ? { type: 'raw', value: html } : undefined });
  }

  const title = fill(text.changesBetween, { from: from.label, to: to.label });
  const body = h('div.tt-changes', { dataFrom: from.name, dataTo: to.name }, [
    pairForm(text, releases.all, [from, to]),
    h('div.tt-changes-list', renderGuide(changes, text)),
  ]);
  // The examples show every tab, so the header needs no switch.
  const view = {
    ...createView(site, route, emptyPage(), new Set()),
    title,
    description: `${site.title}. ${title}`,
  };
  return { view, html: toHtml(body, { allowDangerousHtml: true }) };
}

/** It shows only where scripts run. */
function pairForm(text: Text, all: Release[], chosen: [Release, Release]): Element {
  const select = (name: string, label: string, own: Release): Element =>
    h('label', [
      h('span', { dir: 'auto' }, label),
      h(
        'select',
        { name, autocomplete: 'off' },
        all.map((each) => h('option', { value: each.name, selected: each === own }, each.label)),
      ),
    ]);
  return h('div.tt-release-pair', [
    select('from', text.changesFrom, chosen[0]),
    select('to', text.changesTo, chosen[1]),
  ]);
}
