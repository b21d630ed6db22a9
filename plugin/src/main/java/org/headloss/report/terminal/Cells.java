package org.headloss.report.terminal;

import java.util.ArrayList;
import java.util.List;

/** Measures and shapes text in a terminal's cells, of which an East Asian character takes two. */
public final class Cells {
  /** First and last code points of the wide and full-width blocks of Unicode's annex 11. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F,
    0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private static final String NEVER_FIRST = "、。，．）」』：ー";

  private static final int NEARBY = 10;

  private Cells() {}

  /** The text with nothing in it that moves the cursor, colours the screen or reorders a line. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029) {
        out.append(' ');
      } else if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        out.append('\uFFFD');
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int codePoint) {
    if (codePoint < 0x300) {
      return 1;
    }
    if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
      return 0;
    }
    for (int i = 0; i < WIDE.length; i += 2) {
      if (codePoint >= WIDE[i] && codePoint <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }

  public static String padRight(String text, int cells) {
    return text + " ".repeat(Math.max(0, cells - width(text)));
  }

  static String padLeft(String text, int cells) {
    return " ".repeat(Math.max(0, cells - width(text))) + text;
  }

  /** Shortens in the middle, because exporters put what tells names apart at the end. */
  public static String shorten(String text, int cells) {
    if (width(text) <= cells) {
      return text;
    }
    int start = text.length();
    for (int used = 0; used + width(text.codePointBefore(start)) <= cells / 3; ) {
      used += width(text.codePointBefore(start));
      start = text.offsetByCodePoints(start, -1);
    }
    String tail = text.substring(start);
    return text.substring(0, fitting(text, 0, cells - 1 - width(tail))) + "…" + tail;
  }

  /** Breaks at spaces or beside a wide character. A longer word, such as a path, stays whole. */
  public static List<String> wrap(String text, int cells) {
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int limit = fitting(text, start, cells);
      int end = limit;
      while (end > start && !breaksBefore(text, end)) {
        end--;
      }
      // A Japanese clause that ends nearby is a better place than the middle of a word.
      int clause = text.lastIndexOf('、', end - 1) + 1;
      if (end < text.length() && clause > start && end - clause < NEARBY) {
        end = clause;
      }
      if (end == start) {
        end = limit;
        while (end == start || !breaksBefore(text, end)) {
          end++;
        }
      }
      lines.add(text.substring(start, end).stripTrailing());
      start = end;
      while (start < text.length() && text.charAt(start) == ' ') {
        start++;
      }
    }
    return lines;
  }

  private static boolean breaksBefore(String text, int at) {
    if (at == text.length() || text.charAt(at) == ' ') {
      return true;
    }
    char next = text.charAt(at);
    return width(next) == 2 && NEVER_FIRST.indexOf(next) < 0 && text.charAt(at - 1) != '（';
  }

  /** Where the longest piece from {@code start} that fits in so many cells ends. */
  private static int fitting(String text, int start, int cells) {
    int end = start;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += width(text.codePointAt(end));
      if (used > cells) {
        break;
      }
    }
    return end;
  }
}
