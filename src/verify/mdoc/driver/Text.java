package tabtour.driver;

import java.util.stream.Collectors;

/** Writes text for a reply. */
class Text {
  static final String ELLIPSIS = "\u2026";

  static String cutShort(String text, int limit) {
    return text.length() > limit ? text.substring(0, limit) + ELLIPSIS : text;
  }

  static String json(String text) {
    return text.chars()
        .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\' ? String.format("\\u%04x", c) : "" + (char) c)
        .collect(Collectors.joining("", "\"", "\""));
  }
}
