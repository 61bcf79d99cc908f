package org.coralcensus.study.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.grid.TableOptions;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.OutlineRef;

/**
 * A study's decisions.csv. A line that cannot be used is a warning, and costs only itself.
 *
 * @param decisions in the order of their lines
 */
public record DecisionList(List<Decision> decisions, List<Doubt> warnings) {
  public static final String FILE_NAME = "decisions.csv";
  public static final List<String> COLUMNS =
      List.of("action", "photo", "outline", "photo_next", "outline_next", "note");

  private static final Map<String, Decision.Action> ACTIONS = actions();

  /** A study without the file has no decisions. */
  public static DecisionList of(Path study, TableOptions options) {
    Path file = PhotoList.locate(study, FILE_NAME);
    List<Decision> decisions = new ArrayList<>();
    List<Doubt> warnings = new ArrayList<>();
    if (file.toFile().length() > 0) {
      Table table = Table.read(file, options);
      List<Column> columns =
          List.of(
              table.require("action", "decision", "fate"),
              table.require("photo"),
              table.column("outline"),
              table.column("photo_next"),
              table.column("outline_next"));
      for (Row row : table.rows()) {
        try {
          decisions.add(decision(row, columns));
        } catch (InputException e) {
          warnings.add(
              new Doubt(
                  Doubt.Kind.STALE_DECISION,
                  0,
                  List.of(),
                  String.valueOf(e.getMessage()),
                  "Correct or delete that line."));
        }
      }
    }
    return new DecisionList(List.copyOf(decisions), List.copyOf(warnings));
  }

  private static Decision decision(Row row, List<Column> columns) {
    String word = row.text(columns.get(0)).toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
    Decision.Action action = ACTIONS.get(word);
    if (action == null) {
      throw row.error(
          columns.get(0),
          "is not an action",
          "Did you mean `"
              + Spelling.nearest(word, ACTIONS.keySet()).orElseThrow()
              + "`? Check the spelling");
    }
    boolean photosOnly = action == Decision.Action.SAME_PLOT;
    Optional<OutlineRef> next =
        action.needsNext()
            ? Optional.of(ref(row, columns.get(3), columns.get(4), photosOnly))
            : Optional.empty();
    return new Decision(
        action,
        ref(row, columns.get(1), columns.get(2), photosOnly),
        next,
        FILE_NAME + ", line " + row.line());
  }

  private static OutlineRef ref(Row row, Column photo, Column outline, boolean photoOnly) {
    if (row.text(photo).isEmpty() || (!photoOnly && row.text(outline).isEmpty())) {
      throw row.error(
          "lacks a photo or an outline that its action needs",
          "Copy them from outlines.csv or review.csv");
    }
    return new OutlineRef(
        row.text(photo).replace('\\', '/').replaceFirst("^\\./", ""),
        photoOnly ? "" : row.text(outline).replaceFirst("(?i)\\.roi$", ""));
  }

  private static Map<String, Decision.Action> actions() {
    Map<String, Decision.Action> words = new LinkedHashMap<>();
    Arrays.stream(Decision.Action.values()).forEach(action -> words.put(action.label(), action));
    // The words that the tables use for the same things.
    words.put("death", Decision.Action.DEAD);
    words.put("unknown", Decision.Action.HIDDEN);
    words.put("unseen", Decision.Action.HIDDEN);
    return words;
  }
}
