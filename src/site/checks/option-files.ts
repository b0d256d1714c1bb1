import { basename } from 'node:path';
import { warning } from '../../diagnostics/diagnostic.ts';
import type { Options } from '../../options/schema.ts';
import { isStylesheet } from '../../source/files/file-types.ts';
import type { SettingDiagnostic } from '../settings.ts';

/** Code may import a stylesheet. */
const code = /\.(?:[cm]?[jt]sx?|astro)$/;
const image = /\.(?:svg|a?png|jpe?g|jfif|gif|webp|avif|jxl|bmp|ico)$/i;

/** Finds the files that the options name, but that cannot do what they are named for. */
export function checkOptionFiles({ css, logo }: Options): SettingDiagnostic[] {
  const fault = (option: 'css' | 'logo', file: string, message: string, hint: string): SettingDiagnostic => ({
    option,
    value: basename(file),
    ...warning('wrong-file', `'${basename(file)}' ${message}`, hint),
  });
  const faults = css
    .filter((file) => !isStylesheet(file) && !code.test(file))
    .map((file) => fault('css', file, 'is not read as a stylesheet', "End its name with '.css'."));
  if (logo && !image.test(logo))
    faults.push(fault('logo', logo, 'is not named as an image', 'Name a file such as logo.svg or logo.png.'));
  return faults;
}
