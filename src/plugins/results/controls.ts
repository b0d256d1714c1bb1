import type { Element } from 'hast';
import { h } from 'hastscript';
import type { PageResults } from '../../examples/format.ts';
import { withoutMarkers } from '../markers.ts';
import type { Words } from '../words.ts';
import type { Occurrence } from './look-up.ts';
import { badge, forVersion } from './only.ts';
import { audiencesOf } from './variants.ts';

/** What many servers accept unless they are told otherwise, among them Akka HTTP, on which Scastie is built. */
const longestAddress = 2048;

export interface ControlSettings extends Pick<PageResults, 'playground'> {
  words: Words;
}

/** The controls that copy an example's whole program and open it in the playground, as each reader has it. */
export function programControls(occurrences: readonly Occurrence[], settings: ControlSettings): Element[] {
  return audiencesOf(occurrences, ({ program }) => program).flatMap(
    ({ only, after, occurrences: [first] }) => {
      const controls = controlsFor(first, settings);
      if (controls.length === 0) return [];
      const children = after.length > 0 ? [badge(after.join(', ')), ...controls] : controls;
      return only ? forVersion('span', only, children) : h('span', children);
    },
  );
}

function controlsFor(
  { program, fence, version }: Occurrence,
  { words, playground }: ControlSettings,
): Element[] {
  if (program === undefined) return [];
  const code = withoutMarkers(program).toWellFormed();
  const link = playground?.marker === version.marker ? linkTo(playground.address, code) : undefined;
  const run =
    link &&
    h('a', { href: link.href, target: '_blank', rel: 'nofollow noopener', dataRun: '' }, words('runProgram'));
  // The block's own Copy gives a program that is no more than the fence.
  if (program.trim() === fence.node.value.trim()) return run ? [run] : [];

  const copy = h(
    'button.tt-copy-program',
    {
      type: 'button',
      dataDone: words('copied'),
      // A page carries each program once: in the link, if there is one.
      dataCode: link ? undefined : code,
      dataRange: link?.range.join(' '),
    },
    words('copyProgram'),
  );
  return run ? [copy, run] : [copy];
}

/** The playground's address for a program, and where in it the program stands. Nothing, if it would be too long. */
function linkTo(template: string, code: string): { href: string; range: [number, number] } | undefined {
  const [before = '', after = ''] = template.split('{code}');
  // A browser would encode the apostrophe, which makes the address longer than it was measured.
  const encoded = encodeURIComponent(code).replaceAll("'", '%27');
  const href = before + encoded + after;
  return href.length > longestAddress
    ? undefined
    : { href, range: [before.length, before.length + encoded.length] };
}
