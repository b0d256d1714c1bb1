import { english, type Text } from './en.ts';
import { bs } from './bs.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { ja } from './ja.ts';
import { ko } from './ko.ts';
import { pl } from './pl.ts';
import { pt } from './pt.ts';
import { ru } from './ru.ts';
import { th } from './th.ts';
import { zh } from './zh.ts';

export const translations: Record<string, Text> = { en: english, bs, es, fr, ja, ko, pl, pt, ru, th, zh };

/** The interface's words for a language tag. English stands in for a language that has none. */
export function builtInText(tag: string): Text {
  const { language, script } = new Intl.Locale(tag).maximize();
  // The Chinese text is in simplified characters.
  return (script !== 'Hant' && translations[language]) || english;
}
