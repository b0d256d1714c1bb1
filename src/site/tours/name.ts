import { textOfHtml } from '../../source/pages/html-text.ts';
import { titleOfName } from '../../source/pages/titles/title.ts';
import type { Project } from '../../source/project.ts';
import { givenTitleOf } from '../entries.ts';
import type { Entry } from '../model.ts';
import { indexOf } from '../sidebar/folders.ts';

/** Titles of an index page that say nothing about the site. */
const commonTitle = /^(?:home|index|readme|welcome|intro(?:duction)?|overview|start|getting started)$/i;

/** The name of a site's only tour, which is the site's name too. */
export function nameOfOnlyTour({ options, layout }: Project, id: string, members: Entry[]): string {
  const index = indexOf('', members);
  const indexTitle = index && givenTitleOf(index);
  const prefix = options.prefix.replace(/^\/|\/$/g, '');
  return (
    options.title ??
    layout.site.title ??
    (id ? titleOfName(id) : undefined) ??
    (indexTitle && !commonTitle.test(indexTitle) ? indexTitle : undefined) ??
    (!['', 'tour', 'docs'].includes(prefix) ? titleOfName(prefix) : 'Documentation')
  );
}

/** A page's `overview-name`. Jekyll's templates take it for HTML, so `&nbsp;` is a way to give none. */
export function overviewNameOf({ own }: Entry): string | undefined {
  const name = own?.meta.overviewName;
  return name && /&#?\w+;/.test(name) ? textOfHtml(name) : name;
}
