package tabtour.driver;

import java.util.StringJoiner;

/**
 * Writes a value much as it would be written in code. mdoc uses pprint for Scala 2 and toString for Scala 3,
 * so with its printers the same value would look like a difference between the versions.
 */
class ValuePrinter {
  static final int MOST_ELEMENTS = 100;
  static final int MOST_CHARACTERS = 10_000;
  static final int DEEPEST = 20;

  final boolean plain;
  final int mostElements;

  /** A fence's `height=` may ask for more elements than are otherwise shown. */
  ValuePrinter(boolean plain, int height) {
    this.plain = plain;
    this.mostElements = Math.max(MOST_ELEMENTS, height);
  }

  String print(Object value) {
    try {
      return Text.cutShort(plain ? String.valueOf(value) : show(value, 0), MOST_CHARACTERS);
    } catch (RuntimeException | StackOverflowError thrown) {
      return "<toString throws " + thrown.getClass().getName() + ">";
    }
  }

  String show(Object value, int depth) {
    if (value == null) return "null";
    if (depth > DEEPEST) return Text.ELLIPSIS;
    if (value instanceof String text) return quote(text, "\"");
    if (value instanceof Character character) return quote(character.toString(), "'");
    if (value.getClass().isArray()) {
      return "Array" + elements(scala.collection.mutable.ArraySeq.make(value), depth);
    }
    // A value is taken apart only if its toString is the standard one, and a lazy collection never is.
    String text = String.valueOf(value);
    if (text.matches("<function\\d+>")) return "<function>";
    String name = text.substring(0, Math.max(0, text.indexOf('(')));
    if (value instanceof scala.collection.StrictOptimizedIterableOps && text.endsWith(")")
        && value instanceof scala.collection.Iterable<?> items && text.equals(items.mkString(name + "(", ", ", ")"))) {
      return name + elements(items, depth);
    }
    if (value instanceof scala.Product product && text.equals(product.productIterator().mkString(name + "(", ",", ")"))) {
      return name + fields(product, depth);
    }
    return text;
  }

  String elements(scala.collection.Iterable<?> items, int depth) {
    StringJoiner shown = new StringJoiner(", ", "(", ")");
    var iterator = items.iterator();
    for (int count = 0; iterator.hasNext() && count < mostElements; count++) {
      Object item = iterator.next();
      shown.add(items instanceof scala.collection.Map && item instanceof scala.Tuple2<?, ?> pair
          ? show(pair._1(), depth + 1) + " -> " + show(pair._2(), depth + 1)
          : show(item, depth + 1));
    }
    if (iterator.hasNext()) shown.add(Text.ELLIPSIS);
    return shown.toString();
  }

  String fields(scala.Product product, int depth) {
    // Nobody writes Some(value = 1), or names the fields of a tuple.
    boolean named = !product.getClass().getName().startsWith("scala.");
    StringJoiner shown = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < product.productArity(); i++) {
      String name = named ? product.productElementName(i) : "";
      shown.add((name.isEmpty() ? "" : name + " = ") + show(product.productElement(i), depth + 1));
    }
    return shown.toString();
  }

  static String quote(String text, String mark) {
    String escaped = text.replace("\\", "\\\\").replace(mark, "\\" + mark);
    return mark + escaped.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + mark;
  }
}
