package org.coralcensus.figures.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * A whole report. It loads nothing from the network.
 *
 * @param title plain text
 * @param subtitle plain text
 * @param contents the links of the bar at the top
 * @param body markup from a {@link Template}, which may add its own style and script elements
 */
public record Page(String title, String subtitle, List<Link> contents, String body) {
  /** An entry of the table of contents, such as ("Summary", "#summary"). */
  public record Link(String text, String href) {
    /** To the entry with an id on a page that can search for it. An empty page is this one. */
    public static Link toId(String page, String id) {
      return new Link(id, page + "#id=" + URLEncoder.encode(id, StandardCharsets.UTF_8));
    }
  }

  /** A finished page with a warning at the top of its body. The warning is markup. */
  public static byte[] withWarning(byte[] page, String warning) {
    return new String(page, StandardCharsets.UTF_8)
        .replace("<main>", "<main>\n<p class=\"warning\">" + warning + "</p>")
        .getBytes(StandardCharsets.UTF_8);
  }

  /** The version is the program's, for the footer. */
  public String html(String version) {
    return Template.beside(Page.class, "page.html")
        .render(
            Map.of(
                "page",
                this,
                "style",
                Template.resource(Page.class, "page.css"),
                "version",
                version));
  }
}
