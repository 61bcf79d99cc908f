package org.coralcensus.figures.plot;

import org.coralcensus.figures.page.Page;

/** Builds SVG text. All text passes through {@link #escape}. */
final class Svg {
  static final String DARK = "#222222";

  private final StringBuilder out = new StringBuilder();

  Svg raw(String markup) {
    out.append(markup);
    return this;
  }

  /** Appends a path command with its point. */
  Svg to(char command, double x, double y) {
    out.append(command).append(number(x)).append(' ').append(number(y));
    return this;
  }

  Svg box(double x1, double y1, double x2, double y2) {
    return to('M', x1, y1).raw("H" + number(x2) + "V" + number(y2) + "H" + number(x1) + "z");
  }

  Svg path(String style, Svg commands) {
    return commands.out.isEmpty()
        ? this
        : raw("<path " + style + " d=\"").raw(commands.toString()).raw("\"/>\n");
  }

  /** A path that can be clicked, in the style of its group. */
  Svg link(Page.Link link, Svg commands) {
    return raw("<a href=\"" + escape(link.href()) + "\"><title>" + escape(link.text()) + "</title>")
        .raw("<path d=\"" + commands + "\"/></a>\n");
  }

  Svg text(double x, double y, String anchor, String style, String text) {
    return raw("<text x=\""
            + number(x)
            + "\" y=\""
            + number(y)
            + "\" text-anchor=\""
            + anchor
            + "\"")
        .raw(style.isEmpty() ? ">" : " " + style + ">")
        .raw(escape(text))
        .raw("</text>\n");
  }

  Svg turnedText(double x, double y, int degrees, String anchor, String text) {
    return text(
        x,
        y,
        anchor,
        "transform=\"rotate(" + degrees + " " + number(x) + " " + number(y) + ")\"",
        text);
  }

  /** To a tenth of a pixel. Far-off points are pulled in, since viewers choke on huge numbers. */
  static String number(double pixels) {
    long tenths = Math.round(Math.max(-1e5, Math.min(1e5, pixels)) * 10);
    long size = Math.abs(tenths);
    return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
  }

  /** A generous guess at the width of text in a 13-pixel sans-serif. */
  static double width(String text) {
    return 6.9 * text.length();
  }

  static String shortened(String text, int characters) {
    return text.codePointCount(0, text.length()) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, characters - 1)) + "…";
  }

  static String escape(String text) {
    var escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(allowedInXml(c) ? c : ' ');
              }
            });
    return escaped.toString();
  }

  private static boolean allowedInXml(int c) {
    return (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
