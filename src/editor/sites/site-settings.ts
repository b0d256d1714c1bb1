import { dirname, join, resolve } from 'node:path';
import { error, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { ContentError, messageOf } from '../../diagnostics/failures.ts';
import { configNames } from '../../options/config-file.ts';
import { configFilesAbove } from '../../options/find-config.ts';
import { forgetModules, importsOf } from '../../options/own-imports.ts';
import { pluginFilesOf } from '../../options/plugin-schema.ts';
import type { Options } from '../../options/schema.ts';
import { readText } from '../../source/files/decode.ts';
import { isFile, type Files } from '../../source/files/files.ts';
import { placeOfWord } from '../../source/layouts/settings-file.ts';

export interface OpenedSite {
  folder: string;
  options: Options;
  configFile?: string;
}

/** Why a site cannot be read as it now is. */
export interface Failure {
  message: string;
  /** Empty if no file can be blamed. */
  diagnostics: Diagnostic[];
}

/** A site's options. They are code, so they are only ever taken from saved files. */
export class SiteSettings {
  /** The last options that could be read. */
  opened: OpenedSite | undefined;
  readonly #folder: string;
  readonly #open: () => Promise<OpenedSite>;
  readonly #saved: Files;
  /** Where a configuration is or may appear, and all that it imports. */
  readonly #sources = new Set<string>();

  constructor(folder: string, open: () => Promise<OpenedSite>, saved: Files) {
    this.#folder = folder;
    this.#open = open;
    this.#saved = saved;
  }

  dependsOn(file: string): boolean {
    return this.#sources.has(file);
  }

  /** Throws if the configuration is broken, and then keeps the options that it had. */
  async read(): Promise<OpenedSite> {
    if (this.#sources.size > 0) forgetModules([...this.#sources]);
    const configs = this.#possibleConfigs();
    this.#follow(configs);
    try {
      this.opened = await this.#open();
      return this.opened;
    } finally {
      const plugins = this.opened ? pluginFilesOf(this.opened.options) : [];
      const modules = [...configs, ...plugins].filter((file) => isFile(this.#saved, file));
      this.#follow((await importsOf(modules)).own);
    }
  }

  /** Puts what was thrown while the site was read at its place in the configuration, where it names one. */
  describe(thrown: unknown): Failure {
    const message = messageOf(thrown);
    if (thrown instanceof ContentError) return { message, diagnostics: [...thrown.diagnostics] };
    const config = this.#possibleConfigs().find((file) => isFile(this.#saved, file));
    const lines = config ? message.split('\n') : [];
    return { message, diagnostics: lines.flatMap((line) => this.#place(line, config ?? '') ?? []) };
  }

  #place(line: string, config: string): Diagnostic | undefined {
    const [, name, row, column, rest = line] = /^(\S+\.\w+)(?::(\d+):(\d+))?: (.*)/.exec(line) ?? [];
    const option = /\boption '([^']+)'/.exec(rest)?.[1];
    const file = name === undefined ? config : resolve(dirname(config), name);
    if (!isFile(this.#saved, file) || (name ?? option) === undefined) return undefined;

    const [message = rest, hint] = rest.split(/\. (?=Did you mean)/);
    const key = option?.match(/[A-Za-z]\w*/g)?.at(-1) ?? '';
    const place = row
      ? { file, line: Number(row), column: Number(column) }
      : placeOfWord(readText(this.#saved, file), key);
    return { ...place, ...error('configuration', message, hint) };
  }

  #possibleConfigs(): string[] {
    const own = configNames.map((name) => join(this.#folder, name));
    const used = this.opened?.configFile;
    return [...own, ...(used ? [used] : configFilesAbove(this.#folder))];
  }

  #follow(files: string[]): void {
    for (const file of files) {
      this.#sources.add(file);
      // Only what has been asked about is polled.
      this.#saved.stat(file);
    }
  }
}
