package org.headloss.report.archive;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds an XML document. Every text and attribute is escaped, and a character that XML cannot hold
 * becomes U+FFFD, which the JDK's own writer would pass through. Attributes are names and values in
 * turn.
 */
public final class Xml {
  private final StringBuilder out =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
  private final Deque<String> open = new ArrayDeque<>();

  public Xml(String root, Object... attributes) {
    open(root, attributes);
  }

  public Xml open(String name, Object... attributes) {
    tag(name, attributes).append('>');
    open.push(name);
    return this;
  }

  public Xml close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  public Xml empty(String name, Object... attributes) {
    tag(name, attributes).append("/>");
    return this;
  }

  public Xml text(String name, Object text, Object... attributes) {
    open(name, attributes);
    escape(text.toString());
    return close();
  }

  /** The document, with whatever is still open closed. */
  String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return out.toString();
  }

  private StringBuilder tag(String name, Object... attributes) {
    out.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      escape(attributes[i + 1].toString());
      out.append('"');
    }
    return out;
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        case '\n', '\t' -> out.append((char) c);
        default -> out.appendCodePoint(isAllowed(c) ? c : 0xFFFD);
      }
    }
  }

  private static boolean isAllowed(int c) {
    return !Character.isISOControl(c) && (c < 0xD800 || c > 0xDFFF) && c != 0xFFFE && c != 0xFFFF;
  }
}
