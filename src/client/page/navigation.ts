import { all, on, root, set, withClass } from '../dom.ts';

/** Marks, in the contents list, the section that the reader has scrolled to. */
function markSection(): void {
  const links = withClass('tt-contents').flatMap((list) =>
    all<HTMLAnchorElement>('li:not([hidden]) a', list),
  );
  const topOf = (link: HTMLAnchorElement): number =>
    document.getElementById(decodeURIComponent(link.hash.slice(1)))?.getBoundingClientRect().top ?? Infinity;
  // The last sections may be too short ever to reach the top.
  const atEnd = scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 2;
  const asked = atEnd && links.find((link) => link.hash === location.hash && topOf(link) > 0);
  // The list is in the page twice, for wide and narrow screens. A long one is searched by halves.
  let [passed, ahead] = [0, links.length / 2];
  while (passed < ahead) {
    const middle = (passed + ahead) >> 1;
    if (topOf(links[middle] as HTMLAnchorElement) < (atEnd ? innerHeight : 160)) passed = middle + 1;
    else ahead = middle;
  }
  const current = asked || links[passed - 1];
  const wanted = current?.getAttribute('href');
  for (const link of links) set(link, 'aria-current', link.getAttribute('href') === wanted && 'true');
}

function centreSidebar(): void {
  for (const link of all('.tt-sidebar [aria-current]')) {
    const sidebar = link.closest('.tt-sidebar') as HTMLElement;
    const offset = link.getBoundingClientRect().top - sidebar.getBoundingClientRect().top;
    if (offset > sidebar.clientHeight * 0.75) sidebar.scrollTop += offset - sidebar.clientHeight / 2;
  }
}

addEventListener('scroll', markSection, { passive: true });
addEventListener('DOMContentLoaded', () => {
  // The stylesheet may still be on its way, and the first frame waits for it.
  requestAnimationFrame(centreSidebar);
  requestAnimationFrame(markSection);
  document.querySelector('.tt-sidebar')?.addEventListener('toggle', centreSidebar);
});

on('click', 'html', (_, event) => {
  for (const menu of all<HTMLDetailsElement>('.tt-menu, .tt-languages'))
    menu.open &&= menu.contains(event.target as Node);
});
on('keydown', '.tt-menu, .tt-languages', (menu: HTMLDetailsElement, event) => {
  if (event.key !== 'Escape') return;
  menu.open = false;
  menu.querySelector('summary')?.focus();
});
