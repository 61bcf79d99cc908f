package org.coralcensus.models.report;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Reported;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Numbers;

/** A table that is written as CSV and, if it has a title and is short, shown in the report. */
public final class ModelTable {
  private final String name;
  private final String title;
  private final List<String> header;
  private final Map<List<Integer>, Estimate> estimates = new HashMap<>();
  private final List<List<Object>> rows = new ArrayList<>();
  private final Map<String, Reported.Meaning> meanings = new LinkedHashMap<>();

  /** The name ends the file's name. */
  ModelTable(String name, String title, String... header) {
    this.name = name;
    this.title = title;
    this.header = List.of(header);
  }

  /** A row for each record, and a column for each of its components, which says what it means. */
  public static <R extends Record> ModelTable of(
      String name, String title, Class<R> type, List<R> rows) {
    List<RecordComponent> fields = RecordFields.of(type);
    var meanings = new LinkedHashMap<String, Reported.Meaning>();
    var header = new ArrayList<String>();
    for (RecordComponent field : fields) {
      Reported.Meaning meaning =
          Objects.requireNonNull(field.getAnnotation(Reported.Meaning.class), field.getName());
      meanings.put(RecordFields.key(field), meaning);
      header.add(RecordFields.key(field));
      if (field.getType() == Estimate.class) {
        Stream.of("low", "high").forEach(end -> header.add(meaning.limits().replace("*", end)));
      }
    }
    var table = new ModelTable(name, title, header.toArray(String[]::new));
    table.meanings.putAll(meanings);
    rows.forEach(
        row -> table.row(fields.stream().map(field -> RecordFields.value(field, row)).toArray()));
    return table;
  }

  /** For columns that are named after the classes. */
  public static ModelTable withClasses(String name, Stream<String> classes, String... first) {
    return new ModelTable(
        name, "", Stream.concat(Stream.of(first), classes).toArray(String[]::new));
  }

  /** In the form that R writes: labels in the first row and column, and nothing in the corner. */
  public static ModelTable matrix(String name, List<String> labels, Matrix matrix) {
    var table = withClasses(name, labels.stream(), "");
    double[][] entries = matrix.rows();
    for (int i = 0; i < entries.length; i++) {
      table.row(labels.get(i), entries[i]);
    }
    return table;
  }

  /** An array of doubles fills several cells, and an estimate three. What is undefined is empty. */
  public ModelTable row(Object... cells) {
    var row = new ArrayList<Object>();
    for (Object cell : cells) {
      if (cell instanceof double[] numbers) {
        Arrays.stream(numbers).forEach(row::add);
      } else if (cell instanceof Estimate estimate) {
        IntStream.range(0, 3)
            .forEach(i -> estimates.put(List.of(rows.size(), row.size() + i), estimate));
        Stream.of(
                estimate.value(),
                estimate.interval().map(ConfidenceInterval::low),
                estimate.interval().map(ConfidenceInterval::high))
            .map(ModelTable::plain)
            .forEach(row::add);
      } else {
        row.add(plain(cell));
      }
    }
    rows.add(row);
    return this;
  }

  private static Object plain(Object cell) {
    if (cell instanceof Answer<?> answer) {
      return answer.isDefined() ? answer.get() : "";
    }
    return cell;
  }

  /** Each row as an object of summary.json, without its empty cells. */
  public List<Summary> summaries() {
    return rows.stream()
        .map(
            row -> {
              var summary = new Summary();
              IntStream.range(0, row.size())
                  .filter(i -> !row.get(i).equals(""))
                  .forEach(i -> summary.put(header.get(i), row.get(i)));
              return summary;
            })
        .toList();
  }

  Map<String, Reported.Meaning> meanings() {
    return meanings;
  }

  /** The estimate whose value or limit a cell holds. */
  Optional<Estimate> estimateAt(int row, int column) {
    return Optional.ofNullable(estimates.get(List.of(row, column)));
  }

  String name() {
    return name;
  }

  String title() {
    return title;
  }

  List<String> header() {
    return header;
  }

  List<List<Object>> rows() {
    return rows;
  }

  String csv() {
    var csv = new CsvWriter(header);
    for (List<Object> row : rows) {
      csv.row(
          row.stream()
              .map(
                  cell ->
                      cell instanceof Double number
                          ? Numbers.significant(number, Summary.DIGITS)
                          : cell)
              .toList());
    }
    return csv.text();
  }
}
