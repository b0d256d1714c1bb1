/** Unlike a refresh, this carries the query and the fragment along. Its text is fixed, so that one hash allows it. */
export const redirectScript =
  '{const to=new URL(document.currentScript.dataset.to,location.href);to.search||=location.search;to.hash||=location.hash;location.replace(to)}';
