import { warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { counted } from '../../diagnostics/format.ts';
import type { GroupFact } from '../../plugins/page/facts.ts';
import type { Expanded } from '../../source/liquid/expand.ts';
import { placeOfKey, type SourcePage } from '../../source/pages/page.ts';

/** Finds where a translation lacks groups or tabs that its original has. Ids and labels may be translated. */
export function checkTranslation(
  page: SourcePage,
  groups: GroupFact[],
  locate: Expanded['locate'],
  original: SourcePage,
  wanted: GroupFact[],
): Diagnostic[] {
  const hint = `Bring it up to date with ${original.path}.`;
  const byId = new Map(groups.map((group) => [group.id, group]));
  if (groups.length < wanted.length) {
    const lacking = wanted.filter(({ id }) => !byId.has(id)).map(({ id }) => `'${id}'`);
    const which = lacking.length > 0 && lacking.length <= 5 ? `; it lacks ${lacking.join(', ')}` : '';
    const message = `this translation has ${counted(groups.length, 'tab group')}, and the original has ${wanted.length}${which}`;
    return [{ ...placeOfKey(page, 'title'), ...warning('translation-behind', message, hint) }];
  }

  return wanted.flatMap((model, index) => {
    const inPlace = groups.length === wanted.length ? groups[index] : undefined;
    const group = inPlace?.id === model.id ? inPlace : (byId.get(model.id) ?? inPlace);
    if (
      !group ||
      (group.labels.length >= model.labels.length && (!model.family || group.family === model.family))
    )
      return [];
    const message = `the group '${group.id}' has the tabs ${group.labels.join(', ')}; the original has ${model.labels.join(', ')}`;
    return [{ ...locate(group.line, group.column), ...warning('translation-behind', message, hint) }];
  });
}
