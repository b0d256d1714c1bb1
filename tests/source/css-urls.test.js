import { expect, test } from 'vitest';
import { replaceUrls } from '../../src/plugins/addresses/css-urls.ts';
import { replaceSources } from '../../src/plugins/addresses/srcset.ts';

function addressesIn(text, replace) {
  const found = [];
  expect(replace(text, (url) => (found.push(url), url))).toBe(text);
  return found;
}

test.each([
  ['url(a.png), URL( "b c.png" )', ['a.png', 'b c.png']],
  [String.raw`url(a\(1\).png) url('it\'s.png') url(a\20 b.png)`, ['a(1).png', "it's.png", 'a b.png']],
  [`url("data:image/svg+xml,<a fill='url(#b)'/>")`, ["data:image/svg+xml,<a fill='url(#b)'/>"]],
  ['"url(a.png)" url(var(--b))', []],
  [
    '-webkit-image-set("a.avif" type("image/avif"), url(b.png) 2x, "c.png" 3x) "d"',
    ['a.avif', 'b.png', 'c.png'],
  ],
  [`@import'a.css'; @import url(b.css); a::after { content: "c.css" }`, ['a.css', 'b.css']],
  [String.raw`/* it's url(a.png) */ .b\' { c: url(/*.png) } d { e: url('f.png') }`, ['/*.png', 'f.png']],
])('the addresses in %s are %j', (css, expected) => {
  expect(addressesIn(css, replaceUrls)).toEqual(expected);
});

test('a changed address is written as a url() in quotes', () => {
  expect(replaceUrls(`@import'a' print; b { c: image-set("d" 1x), url(e) }`, (url) => `"${url}`)).toBe(
    String.raw`@import url("\"a") print; b { c: image-set(url("\"d") 1x), url("\"e") }`,
  );
});

test.each([
  ['a.png 1x,b.png 2x', ['a.png', 'b.png']],
  [' a.png,\n b,c.png 800w ,', ['a.png', 'b,c.png']],
  ['data:image/png;base64,AA 1x, b.png', ['data:image/png;base64,AA', 'b.png']],
])('the addresses in the srcset %j are %j', (srcset, expected) => {
  expect(addressesIn(srcset, replaceSources)).toEqual(expected);
});
