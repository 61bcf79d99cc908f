package org.coralcensus.study.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.models.ModelKind;
import org.coralcensus.models.ModelRun;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.report.SafeNames;
import org.coralcensus.study.toml.Section;

/**
 * Reads the {@code [[models]]} of a study's settings, whose keys are the flags of {@code model}.
 */
public final class StudyModels {
  private static final List<String> KINDS =
      Arrays.stream(ModelKind.values())
          .filter(ModelKind::takesCensus)
          .map(ModelKind::word)
          .toList();
  private static final List<String> OWN_KEYS = List.of("kind", "name");
  private static final List<String> TABLE_KEYS = List.of("by", "where", "recruit-limit");

  private StudyModels() {}

  /** Refuses any mistake at once. Files are looked for beside the settings. */
  public static List<StudyModel> parse(Section root) {
    var names = new ArrayList<String>();
    var runs = new ArrayList<ModelRun>();
    for (Section section : root.sections("models")) {
      ModelKind kind = kindOf(section);
      List<String> keys =
          Stream.concat(kind.flags().stream().map(Flag::name), TABLE_KEYS.stream()).toList();
      section.allowOnly(Stream.concat(OWN_KEYS.stream(), keys.stream()).toList());
      var values = new TreeMap<String, List<String>>();
      keys.stream()
          .filter(key -> !section.texts(key).isEmpty())
          .forEach(key -> values.put(key, section.texts(key)));
      runs.add(
          new ModelRun(
              kind, new Arguments(values, section.file().resolveSibling(""), section::fault)));
      names.add(section.text("name").orElse(kind.word()));
    }
    List<String> safe = SafeNames.ofFolders(names);
    return IntStream.range(0, runs.size())
        .mapToObj(i -> new StudyModel(safe.get(i), runs.get(i)))
        .toList();
  }

  private static ModelKind kindOf(Section section) {
    String word = section.text("kind").orElse("").strip().toLowerCase(Locale.ROOT);
    if (!KINDS.contains(word)) {
      throw section.fault(
          "kind",
          word.isEmpty() ? "is missing" : "cannot be `" + word + "`",
          "Write kind = \""
              + Spelling.nearest(word, KINDS).orElse("")
              + "\". Allowed: "
              + String.join(", ", KINDS));
    }
    return ModelKind.valueOf(word.toUpperCase(Locale.ROOT));
  }
}
