package org.coralcensus.figures.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void titlesStayTextAndNothingComesFromTheNetwork() {
    String html =
        new Page("<script>", "a & b", List.of(new Page.Link("<i>", "#a")), "<p>body</p>")
            .html("1.0");
    assertThat(html)
        .contains("&lt;script&gt;", "a &amp; b", "&lt;i&gt;", "<p>body</p>")
        .doesNotContain("<script>", "http");
  }
}
