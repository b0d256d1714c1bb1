import type { Landing, Picture } from '../../source/pages/landing.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import type { LandingView } from '../view/view.ts';
import { inlineHtml } from './inline-html.ts';
import type { ResolveKey } from './links.ts';

export function landingViewOf({ landing }: SourcePage, resolve: ResolveKey): LandingView | undefined {
  if (!landing) return undefined;
  return {
    hero: landing.hero && heroOf(landing.hero, resolve),
    features: landing.features.map((feature) => featureOf(feature, resolve)),
  };
}

function heroOf(hero: NonNullable<Landing['hero']>, resolve: ResolveKey): LandingView['hero'] {
  const html = (written: string | undefined): string | undefined =>
    written && inlineHtml(written, (url) => resolve('hero', url));
  const [heading, slogan] = [hero.name ?? hero.title, hero.text].map(html).filter(Boolean);
  const actions = hero.actions.flatMap(({ text = '', link, theme, variant }, index) => {
    const href = resolve('hero', link);
    const style = theme ?? variant;
    const isPrimary = style === undefined ? index === 0 : style === 'brand' || style === 'primary';
    // A button without words is drawn by the site's own theme.
    return href !== undefined && text.trim() ? [{ title: text.trim(), href, isPrimary }] : [];
  });
  return {
    heading,
    slogan,
    tagline: html(hero.tagline),
    actions,
    picture: pictureOf(hero.image, 'hero', resolve),
  };
}

function featureOf(
  { title, details, icon, link, linkText }: Landing['features'][number],
  resolve: ResolveKey,
): LandingView['features'][number] {
  const href = link && resolve('features', link);
  return {
    // A link inside a link is no HTML.
    title: inlineHtml(title, (url) => (href ? undefined : resolve('features', url))),
    details: details && inlineHtml(details, (url) => resolve('features', url)),
    icon: typeof icon === 'string' ? inlineHtml(icon, () => undefined) : undefined,
    picture: typeof icon === 'string' ? undefined : pictureOf(icon, 'features', resolve),
    href,
    linkText,
  };
}

function pictureOf(picture: Picture | undefined, key: string, resolve: ResolveKey): Picture | undefined {
  const light = picture && resolve(key, picture.light, true);
  if (!picture || light === undefined) return undefined;
  return { light, dark: picture.dark && resolve(key, picture.dark, true), alt: picture.alt };
}
