import { titleOfName } from '../../pages/titles/title.ts';

/** The services whose names are not simply their icons' names with a capital. */
const spellings = new Map([
  ['github', 'GitHub'],
  ['gitlab', 'GitLab'],
  ['linkedin', 'LinkedIn'],
  ['youtube', 'YouTube'],
  ['npm', 'npm'],
  ['rss', 'RSS'],
  ['x.com', 'X'],
  ['x-twitter', 'X'],
  ['bluesky', 'Bluesky'],
  ['stackoverflow', 'Stack Overflow'],
]);

/** The name of the service that an icon stands for. A generator shows the icon, and tabtour the name. */
export function nameOfService(icon: string): string {
  const name = icon.replace(/^.*[/:]/, '').replace(/-(?:alt|square|in)$/, '');
  return spellings.get(name.toLowerCase()) ?? titleOfName(name);
}
