package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Opens a page from its file in headless Chromium, as a reader would, and works it with a script.
 */
record Browser(Path scratch) {
  private static final Pattern ANSWER = Pattern.compile("data-answer=\"([^\"]*)\"");

  /**
   * Runs the body of an async function once the page has loaded, and returns what it passed to
   * {@code say}. Any error in the page's own scripts is among the answers.
   */
  List<String> run(Path page, String fragment, String script)
      throws IOException, InterruptedException {
    Programs.assumeInstalled("chromium");
    String driver =
        """
        <script>
        const said = [];
        const say = (...words) => said.push(words.join(" "));
        const $ = (query) => document.querySelector(query);
        const shown = () => [...document.querySelectorAll("[data-colony]")].filter((one) => one.offsetParent);
        const ids = () => shown().map((one) => one.dataset.colony).join(",");
        const settle = () => new Promise((done) => setTimeout(done, 200));
        const set = (name, value) => {
          const field = $("#finder").elements[name];
          field.value = value;
          field.dispatchEvent(new Event("input", { bubbles: true }));
        };
        const click = async (link) => {
          link.dispatchEvent(new MouseEvent("click", { bubbles: true }));
          await settle();
        };
        addEventListener("error", (error) => say("error", error.message ?? error.target.outerHTML), true);
        addEventListener("load", async () => {
          await settle();
          try { SCRIPT } catch (error) { say("error", error); }
          document.head.dataset.answer = encodeURIComponent(said.join("\\n"));
        });
        </script>
        """;
    Path copy = page.resolveSibling("driven.html");
    Files.writeString(
        copy,
        Files.readString(page).replace("</head>", driver.replace("SCRIPT", script) + "</head>"));
    Path dump = scratch.resolve("dump.html");
    Process process =
        new ProcessBuilder(command(copy.toUri() + fragment))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .redirectOutput(dump.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("Chromium ended in time").isTrue();
    } finally {
      process.destroyForcibly();
    }
    Matcher answer = ANSWER.matcher(Files.readString(dump));
    assertThat(answer.find()).as("the script ran to its end").isTrue();
    return URLDecoder.decode(answer.group(1), StandardCharsets.UTF_8).lines().toList();
  }

  private List<String> command(String address) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--virtual-time-budget=20000",
                "--dump-dom"));
    // Chromium will not start as root with its sandbox. Everyone else keeps that protection.
    if (System.getProperty("user.name").equals("root")) {
      words.add("--no-sandbox");
    }
    words.add(address);
    return words;
  }
}
