import { copy } from './copy.ts';
import { on } from './dom.ts';
import { versionFor } from './versions.ts';

// It copies the reader's own version, so that what is pasted holds one version's code and not a mixture.
on('click', '.tt-copy-page', (button) => {
  const version = versionFor(button.dataset);
  const href = button.dataset.href?.replace(/md$/, version ? `${version}.md` : 'md') ?? '';
  fetch(href)
    .then((response) => (response.ok ? response.text() : Promise.reject(new Error())))
    // If it cannot be fetched, the browser is sent there, and says why.
    .then(
      (text) => copy(text, button),
      () => location.assign(href),
    );
});
