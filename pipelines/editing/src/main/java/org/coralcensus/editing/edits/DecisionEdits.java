package org.coralcensus.editing.edits;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.coralcensus.study.folder.DecisionList;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.grid.TableOptions;
import org.coralcensus.tracking.census.DecisionCheck;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.OutlineRef;

/**
 * Adds to decisions.csv. Rows that a new decision overrules are taken out; all others stay as they
 * are, with any columns that people have added.
 */
public final class DecisionEdits {
  private DecisionEdits() {}

  public static void record(Path study, History history, Decision decision) {
    Path file = PhotoList.locate(study, DecisionList.FILE_NAME);
    history.edit(
        "the decision “"
            + decision.action().label().replace('_', ' ')
            + "” about "
            + decision.subject().photo(),
        List.of(file),
        () -> {
          if (file.toFile().length() == 0) {
            new CsvWriter(DecisionList.COLUMNS).write(file);
          }
          List<Decision> present = DecisionList.of(study, TableOptions.DETECT).decisions();
          Table.read(file)
              .remove(
                  present.stream()
                      .filter(earlier -> overrules(decision, earlier))
                      .map(DecisionEdits::lineOf)
                      .collect(Collectors.toSet()));
          if (present.stream().noneMatch(earlier -> sayTheSame(decision, earlier))) {
            append(file, decision);
          }
        });
  }

  /** Takes out the decisions about some outlines, and returns how many there were. */
  public static int forget(Path study, History history, Set<OutlineRef> outlines) {
    Path file = PhotoList.locate(study, DecisionList.FILE_NAME);
    Set<Integer> lines =
        DecisionList.of(study, TableOptions.DETECT).decisions().stream()
            .filter(decision -> outlines.contains(decision.subject()))
            .map(DecisionEdits::lineOf)
            .collect(Collectors.toSet());
    if (!lines.isEmpty()) {
      history.edit("dropping decisions", List.of(file), () -> Table.read(file).remove(lines));
    }
    return lines.size();
  }

  /** A colony that is linked was seen, so it is not also hidden. */
  private static boolean overrules(Decision later, Decision earlier) {
    return DecisionCheck.contradict(earlier, later)
        || (earlier.subject().equals(later.subject())
            && EnumSet.of(earlier.action(), later.action())
                .equals(EnumSet.of(Decision.Action.LINK, Decision.Action.HIDDEN)));
  }

  private static boolean sayTheSame(Decision one, Decision other) {
    return one.action() == other.action()
        && one.subject().equals(other.subject())
        && one.next().equals(other.next());
  }

  private static int lineOf(Decision decision) {
    return Integer.parseInt(decision.place().substring(decision.place().lastIndexOf(' ') + 1));
  }

  private static void append(Path file, Decision decision) {
    OutlineRef next = decision.next().orElse(new OutlineRef("", ""));
    List<String> cells =
        List.of(
            decision.action().label(),
            decision.subject().photo(),
            decision.subject().outline(),
            next.photo(),
            next.outline());
    Table table =
        TableEdits.widened(
            Table.read(file), DecisionList.COLUMNS.subList(2, decision.next().isPresent() ? 5 : 3));
    Map<Column, String> row = new HashMap<>();
    row.put(table.require("action", "decision", "fate"), cells.get(0));
    for (int i = 1; i < cells.size(); i++) {
      row.put(table.column(DecisionList.COLUMNS.get(i)), cells.get(i));
    }
    table.append(List.of(row));
  }
}
