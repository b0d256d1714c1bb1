// What only the dev server adds to a page.
import './keep-place.ts';
import './warnings-panel.ts';
