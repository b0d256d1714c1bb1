import { fence, page, versions } from '../support/markdown.js';

/** Packages of the author's own: CommonJS that reads a file beside it, Astro components, and a stylesheet. */
export const ownPackages = {
  shout: {
    'package.json': '{ "name": "shout", "version": "1.0.0" }',
    'index.js': `const mark = require('fs').readFileSync(__dirname + '/mark.txt', 'utf8');
      module.exports = (text) => text.toUpperCase() + mark;`,
    'mark.txt': '!',
  },
  badges: {
    'package.json': JSON.stringify({
      name: 'badges',
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
      keywords: ['astro-component'],
    }),
    'index.js': "export { default as Badge } from './Badge.astro';",
    'Badge.astro': '<mark><slot /></mark><style>mark { color: navy }</style>',
  },
  // Astro uses a library of this name, and must not be given this one.
  clsx: {
    'package.json': '{ "name": "clsx", "version": "0.0.1" }',
    'index.js': 'module.exports = "own clsx";',
  },
  paper: {
    'package.json': '{ "name": "paper", "version": "1.0.0" }',
    'paper.css': 'body { --paper: url(./grain.svg); background-image: url(./grain.svg) }',
    'grain.svg': `<svg xmlns="http://www.w3.org/2000/svg"><desc>${'grain '.repeat(1000)}</desc></svg>`,
  },
};

export function ownPackagesIn(folder) {
  return Object.fromEntries(
    Object.entries(ownPackages).flatMap(([name, files]) =>
      Object.entries(files).map(([path, text]) => [`${folder}/${name}/${path}`, text]),
    ),
  );
}

const threePixelsWide = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAMAAAABCAAAAAA+i0toAAAADElEQVR4nGNgYGAAAAAEAAH2FzhVAAAAAElFTkSuQmCC',
  'base64',
);

/** A project whose pages lie in its own folder, and which uses every way of bringing in the author's code. */
export const ownProject = {
  'tabtour.config.ts': `import type { TabtourOptions } from 'tabtour';
    export default { css: ['_theme/extra.css'], components: { Footer: '_theme/Footer.astro' } } satisfies TabtourOptions;`,
  '_theme/extra.css': "@import 'paper/paper.css';\n.own-footer { color: teal }",
  '_theme/footer.css': 'footer { font-style: italic }',
  '_theme/Footer.astro': `---
import shout from 'shout';
import './footer.css';
---
<footer class="own-footer">{shout(Astro.props.view.title)}</footer>
<style>footer { text-align: right }</style>
<script>document.body.dataset.footer = 'ran';</script>`,
  '_theme/strip.png': threePixelsWide,
  '_theme/unused.png': threePixelsWide,
  'plain.md': page({ title: 'Plain' }, versions('plain', fence('scala', 'val marmalade = 2'), 'Three')),
  'rich.mdx': page(
    { title: 'Rich' },
    `import { Tab, Tabs } from 'tabtour/components';
import { Badge } from 'badges';
import clsx from 'clsx';
import shout from 'shout';
import { Image } from 'astro:assets';
import strip from './_theme/strip.png';

<Badge>{shout('new')}</Badge> {clsx}

<img src={strip.src} alt="As it is" /> <Image src={strip} alt="Converted" />

<Tabs id="computed">{['a', 'b'].map((name) => <Tab label={name}>In {name}</Tab>)}</Tabs>`,
  ),
};

/** What each of its pages must hold. */
export const ownPages = {
  'tour/plain.html': /data-tabs="plain".*marmalade.*class="own-footer"[^>]*>PLAIN!/s,
  'tour/rich.html': /<mark[^>]*>NEW!<\/mark>.*own clsx.*data-tabs="computed".*In b.*RICH!/s,
};
