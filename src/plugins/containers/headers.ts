import type { ReadHeader } from './nodes.ts';

/** Each pattern has the groups `marker`, `name`, `settings` and `title`, as far as its syntax has them. */
function readerOf(...patterns: RegExp[]): ReadHeader {
  return (line) => {
    const written = line.trimEnd();
    for (const pattern of patterns) {
      const match = pattern.exec(written);
      if (!match) continue;
      const { marker = '', name = '', settings = '' } = match.groups ?? {};
      const title = match.indices?.groups?.title;
      return { marker, name: name.toLowerCase(), settings: settings.trim(), written, title };
    }
    return undefined;
  };
}

/** `:::`, `:::tip[Title]{icon="x"}`, `::: warning Title`, and the `:::{note}` of MyST and Pandoc. */
export const readColonFence = readerOf(
  /^(?<marker>:{3,})$/d,
  /^(?<marker>:{3,}) *(?<name>\w[\w.-]*)(?:\[ *(?<title>.*?) *\])?(?: *\{(?<settings>.*)\})?$/d,
  /^(?<marker>:{3,}) *(?<name>\w[\w.-]*):? +(?<title>\S.*?)(?: +\{(?<settings>[^{}]*)\})?$/d,
  /^(?<marker>:{3,}) *\{ *[.#]?(?<name>\w[\w-]*)(?<settings>[^{}]*)\}(?: +(?<title>.+))?$/d,
);

/** `///` and `/// tab | Title`, from pymdownx.blocks. */
export const readSlashFence = readerOf(
  /^(?<marker>\/{3,})$/d,
  /^(?<marker>\/{3,}) *(?<name>[\w-]+) *(?:\| *(?<title>.*))?$/d,
);

/** `!!! note "Title"`, the folded `???` and `???+`, and `=== "Label"` with its `!` and `+`. */
export const readIndentedHeader = readerOf(
  /^(?<marker>===(?:!\+?|\+!?)?) +"(?<title>.*)"$/d,
  /^(?<marker>!!!|\?\?\?\+?) *(?<name>[\w-]+)(?<settings>(?: +(?:inline|end|annotate))*)$/d,
  /^(?<marker>!!!|\?\?\?\+?) *(?:(?<name>[\w-]+)(?<settings>(?: +[\w-]+)*) +)?"(?<title>.*)"$/d,
  /^(?<marker>!!!|\?\?\?\+?) *(?<name>[\w-]+):? +(?<title>.+)$/d,
);
