import { z } from 'zod';

export const webAddress = z.url({
  protocol: /^https?$/,
  error: 'expected an address that starts with https://',
});

/** The options that say where readers can go. */
export const navigationOptions = {
  /** Where "Edit this page" leads: the page's path in the content folder is added to it. */
  editUrl: webAddress.optional(),
  /** The site that serves every address that this build does not. */
  outside: webAddress.optional(),
};
