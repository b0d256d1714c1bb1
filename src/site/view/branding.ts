import { basename, dirname, extname, join, resolve } from 'node:path';
import { warning } from '../../diagnostics/diagnostic.ts';
import { disk } from '../../source/files/disk.ts';
import { isFile } from '../../source/files/files.ts';
import { isWithin, relativePath } from '../../source/files/paths.ts';
import type { Project } from '../../source/project.ts';
import type { SettingDiagnostic } from '../settings.ts';

/** Where tabtour's own files lie in the output. */
export const assetFolder = '_tabtour';

export const searchFolder = 'pagefind';

export const defaultIconAddress = `/${assetFolder}/favicon.svg`;

interface PublishedImage {
  file: string;
  address: string;
}

/** A file that is published at an address, or an image on another site. */
export type SiteImage = PublishedImage | { file?: undefined; href: string };

export interface Branding {
  logo?: SiteImage;
  darkLogo?: SiteImage;
  logoReplacesTitle: boolean;
  logoNeedsBackdrop?: boolean;
  /** Without one, tabtour's own is used. */
  icon?: SiteImage;
  /** A warning for each image of the generator's configuration that cannot be used. */
  diagnostics: SettingDiagnostic[];
}

const known = new WeakMap<Project, Branding>();

/** The site's logo and icon: from the `logo` option, or else from the generator's configuration. */
export function brandingOf(project: Project): Branding {
  let branding = known.get(project);
  if (!branding) known.set(project, (branding = findBranding(project)));
  return branding;
}

function findBranding(project: Project): Branding {
  const { options, layout, files, folder, root } = project;
  if (options.logo) {
    const logo = published('logo', options.logo);
    const favicon = join(dirname(options.logo), 'favicon.svg');
    const icon = isFile(disk, favicon) ? published('favicon', favicon) : logo;
    return { logo, icon, logoReplacesTitle: false, diagnostics: [] };
  }

  const diagnostics: SettingDiagnostic[] = [];
  const find = (name: string, source: string | undefined): SiteImage | undefined => {
    if (source === undefined) return undefined;
    if (/^(?:https?:\/\/|data:image\/)/i.test(source)) return { href: source };
    const real = isFile(files, source) ? files.realPath(source) : undefined;
    if (real && (isWithin(folder, real) || isWithin(root, real))) return published(name, source);
    const message = `there is no file '${relativePath(folder, source)}' in the project, so the site lacks that image`;
    const hint = 'Correct the path, or add the file.';
    diagnostics.push({ option: 'logo', value: basename(source), ...warning('broken-image', message, hint) });
    return undefined;
  };
  const { logo: configured, favicon } = layout.site;
  const logo = find('logo', configured?.light);
  const logoReplacesTitle = logo !== undefined && configured?.replacesTitle === true;
  return {
    logo,
    darkLogo: logo && find('logo-dark', configured?.dark),
    logoReplacesTitle,
    logoNeedsBackdrop: configured?.needsBackdrop,
    // A name spelled out is too wide for a browser's tab.
    icon: find('favicon', favicon) ?? (logoReplacesTitle ? undefined : logo),
    diagnostics,
  };
}

/** The `image` option, where it is no link but a file's path: a whole one, or one from the configuration file. */
export function previewFileOf({
  options: { image },
  configFile,
  folder,
}: Project): PublishedImage | undefined {
  const file = image && resolve(configFile ? dirname(configFile) : folder, image);
  return file && isFile(disk, file) ? published('preview', file) : undefined;
}

function published(name: string, file: string): PublishedImage {
  return { file, address: `/${assetFolder}/${name}${extname(file)}` };
}
