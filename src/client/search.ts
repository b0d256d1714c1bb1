import { SearchDialog } from './search/dialog.ts';
import { showMatch } from './search/highlight.ts';

function start(): void {
  const dialog = document.querySelector<HTMLDialogElement>('.tt-search');
  // After a failed request, `open-search.ts` may load this script more than once.
  if (!dialog || 'started' in dialog.dataset) return;
  dialog.dataset.started = '';
  new SearchDialog(dialog).start();
  // The stylesheet may still be on its way, and the first frame waits for it.
  requestAnimationFrame(showMatch);
}

if (document.readyState === 'loading') addEventListener('DOMContentLoaded', start);
else start();
