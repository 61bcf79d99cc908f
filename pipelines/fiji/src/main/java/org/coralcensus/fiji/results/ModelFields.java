package org.coralcensus.fiji.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coralcensus.fiji.macro.Field;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.models.ModelKind;
import org.coralcensus.models.option.Flag;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.Study;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.layout.LayoutOptions;

/**
 * A model's options as questions. The few that most studies need come first, in plain words; every
 * other flag of the command line is folded away behind them.
 */
public final class ModelFields {
  public static final String TABLE = "table";
  static final String OUT = "out";
  static final String REPORT = "report";

  /** Columns that are measured or identify a row, and so explain no growth. */
  private static final Pattern NO_COVARIATE =
      Pattern.compile(
          "(?i)colony|id|date.*|years|area.*|size.*|survived|fate|flags|survey_next|patches.*");

  private ModelFields() {}

  public static List<Field> of(ModelKind kind) {
    List<Field> all = new ArrayList<>();
    kind.flags().forEach(flag -> all.add(fieldOf(flag)));
    LayoutOptions.KEYS.forEach(
        key -> all.add(Field.of(keyOf(key), Field.Kind.TEXT, readingHelp(key))));
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.required(
                TABLE,
                Field.Kind.FILE,
                kind == ModelKind.ANALYZE ? "A macro may give several." : "")
            .asking(
                kind == ModelKind.ANALYZE
                    ? "Which matrix, as a table?"
                    : "Which study folder, or table of colonies?"));
    for (Field plain : questions(kind)) {
      if (all.removeIf(field -> field.key().equals(plain.key()))) {
        fields.add(plain);
      }
    }
    fields.add(
        Field.of(
                OUT,
                Field.Kind.FOLDER,
                "Default: model-" + kind.word() + ", in the study or beside the table.")
            .asking("The folder for the report")
            .folded());
    fields.add(
        Field.of(REPORT, Field.Kind.SWITCH, "").asking("Open the report in the browser").folded());
    all.forEach(field -> fields.add(field.folded()));
    return fields;
  }

  static String keyOf(String flag) {
    return flag.replace('-', '_');
  }

  /** Those that the kind has no flag for are dropped. */
  private static List<Field> questions(ModelKind kind) {
    return kind == ModelKind.ANALYZE
        ? List.of()
        : List.of(
            ask("by", "Which colonies get a model of their own?", "each taxon")
                .suggesting(ModelFields::groupings),
            ask("breaks", "Where do the size classes meet (cm²)?", "chosen from the sizes")
                .suggesting(List.of("0,10,30,100,inf", "0,25,50,100,200,inf")),
            ask("growth_formula", "What does growth depend on?", "size")
                .suggesting(ModelFields::formulas),
            ask("survival_formula", "What does survival depend on?", "size")
                .suggesting(ModelFields::formulas),
            ask("at", "At which values of those do you want λ?", "typical values")
                .suggesting(options -> each(options, "%s=", "%s = …")),
            ask("growth", "How do colonies scatter about the expected growth?", "evenly (normal)")
                .suggesting(
                    any ->
                        ordered(
                            "normal",
                            "Evenly (normal)",
                            "shash",
                            "Lopsidedly, with rare large losses (shash)",
                            "radial",
                            "Radial growth, less partial death (radial)")),
            ask("growth_sd_formula", "Does that scatter change with size?", "no")
                .suggesting(any -> ordered("", "No", "size", "Yes, with size")),
            Field.of("fission", Field.Kind.SWITCH, "")
                .asking("Count patches in place of colonies, and let them split"),
            ask(
                "size_error",
                "How far off is a measured size (sd, on the model's scale)?",
                "from replicate photos, if any"));
  }

  private static Field ask(String key, String question, String usual) {
    return Field.of(key, Field.Kind.TEXT, "").asking(question).hinting(usual);
  }

  private static Map<String, String> groupings(Options answers) {
    Map<String, String> values = ordered("", "Each taxon", "none", "All colonies together");
    values.putAll(each(answers, "taxon,%s", "Each taxon in each %s"));
    return values;
  }

  private static Map<String, String> formulas(Options answers) {
    Map<String, String> values = ordered("", "Size alone");
    for (String column : columnsOf(answers)) {
      values.put("size + " + column, "Size and " + column);
      if (column.matches("(?i)site|plot|quadrat|survey|year")) {
        values.put(
            "size + (1|" + column + ")",
            "Size, with chance differences from " + column + " to " + column);
      }
    }
    return values;
  }

  private static Map<String, String> each(Options answers, String value, String words) {
    Map<String, String> values = new LinkedHashMap<>();
    columnsOf(answers)
        .forEach(column -> values.put(value.replace("%s", column), words.replace("%s", column)));
    return values;
  }

  /** A study's own columns are known before it has been run. */
  private static List<String> columnsOf(Options answers) {
    Optional<Path> table = answers.path(TABLE).filter(Files::exists);
    if (table.filter(Files::isDirectory).isPresent()) {
      List<PhotoRow> rows = Study.open(table.get()).photos().rows();
      Stream<String> sites =
          Stream.of("site").filter(any -> rows.stream().anyMatch(row -> !row.site().isEmpty()));
      return Stream.of(
              rows.stream().flatMap(row -> row.covariates().keySet().stream()),
              sites,
              Stream.of("plot", "survey"))
          .flatMap(names -> names)
          .distinct()
          .toList();
    }
    return table.stream()
        .flatMap(file -> Table.read(file).columns().stream())
        .map(Column::name)
        .filter(
            name ->
                !name.isEmpty() && !name.equals("taxon") && !NO_COVARIATE.matcher(name).matches())
        .toList();
  }

  private static Map<String, String> ordered(String... valuesAndWords) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < valuesAndWords.length; i += 2) {
      values.put(valuesAndWords[i], valuesAndWords[i + 1]);
    }
    return values;
  }

  private static Field fieldOf(Flag flag) {
    Field.Kind kind =
        flag.isFile()
            ? Field.Kind.FILE
            : flag.label().isEmpty() ? Field.Kind.SWITCH : Field.Kind.TEXT;
    Field field =
        Field.of(keyOf(flag.name()), kind, flag.description())
            .hinting(flag.fallback().isEmpty() && !flag.isFile() ? flag.label() : flag.fallback());
    return flag.label().matches("[\\w-]+(\\|[\\w-]+)+")
        ? field.suggesting(List.of(flag.label().split("\\|", -1)))
        : field;
  }

  private static String readingHelp(String key) {
    return switch (key) {
      case "by" -> "The columns that part the colonies into groups.";
      case "where" -> "Only the rows with a value, as in site=North.";
      case "column" -> "A column that is not recognised, as in size=Height.";
      case "unit" -> "The unit of the sizes, where the header gives none.";
      case "encoding" -> "The code page, as in windows-1250, if accents look wrong.";
      case "decimal" -> "point or comma, where the numbers fit both.";
      case "date-order" -> "dmy or mdy, where the dates fit both.";
      case "sheet" -> "The name or number of a workbook's sheet.";
      default -> "Rarely needed; a message says when.";
    };
  }
}
