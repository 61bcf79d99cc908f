package org.coralcensus.editing.edits;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.TextFile;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.study.toml.Section;

/**
 * Changes single settings, named as in {@code census.stasis_percent}. Comments and all else stay.
 */
public record SettingsEdits(Path study, History history) {
  /** These are written without quotes. */
  private static final Pattern BARE = Pattern.compile("true|false|(0|[1-9]\\d*)(\\.\\d+)?");

  /** Empty text for a setting that is at its default. */
  public String valueOf(String setting) {
    Section root = Section.read(file());
    return String.join(
        ", ",
        (sectionOf(setting).isEmpty() ? root : root.section(sectionOf(setting)))
            .texts(keyOf(setting)));
  }

  /** Empty text restores a default. If the settings would not make sense, nothing changes. */
  public void set(Map<String, String> values) {
    history.edit(
        "changing the settings",
        List.of(file()),
        () -> {
          List<String> lines = new ArrayList<>(text().lines().toList());
          values.forEach(
              (setting, value) -> {
                if (!value.strip().equals(valueOf(setting))) {
                  set(lines, sectionOf(setting), keyOf(setting), value.strip());
                }
              });
          AtomicFile.write(file(), String.join("\n", lines) + "\n");
          Settings.of(study);
        });
  }

  private static void set(List<String> lines, String section, String key, String value) {
    int start = 0;
    if (!section.isEmpty()) {
      start = 1 + find(lines, 0, lines.size(), "(?i)\\s*\\[\\s*" + section + "\\s*].*");
      if (start > lines.size()) {
        lines.add("[" + section + "]");
      }
    }
    int end = find(lines, start, lines.size(), "\\s*\\[.*");
    int old = find(lines, start, end, "(?i)\\s*" + key.replace("_", "[_-]") + "\\s*=.*");
    if (old < end) {
      lines.remove(old);
    }
    if (!value.isEmpty()) {
      String quoted = '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
      lines.add(
          old < end ? old : start, key + " = " + (BARE.matcher(value).matches() ? value : quoted));
    }
  }

  /** The first line in a range that matches, or else the range's end. */
  private static int find(List<String> lines, int from, int to, String pattern) {
    return IntStream.range(from, to)
        .filter(i -> lines.get(i).matches(pattern))
        .findFirst()
        .orElse(to);
  }

  private String text() {
    if (!Files.exists(file())) {
      return Settings.template();
    }
    try (Reader reader = TextFile.of(file()).open()) {
      var text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw FileNames.unreadable(file(), e);
    }
  }

  private Path file() {
    return study.resolve(Settings.FILE_NAME);
  }

  private static String sectionOf(String setting) {
    return setting.substring(0, Math.max(0, setting.indexOf('.')));
  }

  private static String keyOf(String setting) {
    return setting.substring(setting.indexOf('.') + 1);
  }
}
