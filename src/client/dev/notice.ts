/** One diagnostic, as the dev server gives it to the page. */
export interface Notice {
  severity: 'error' | 'warning';
  message: string;
  hint?: string;
  /** The line of the author's file. */
  excerpt?: string;
  /** `file:line:column`, as it is shown and as an editor needs it. */
  shownPlace: string;
  fullPlace: string;
  /** Whether it is about the page's own text, and not the site's settings. */
  isInPage: boolean;
  /** The address in the page of the link or image that it is about. */
  href?: string;
}

/** The dev server's own addresses, below the site's base. */
export const noticesAddress = '_tabtour/notices.json';
export const previewStylesAddress = '_tabtour/preview.css';
