package org.coralcensus.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coralcensus.tables.layout.LayoutOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how a census table is laid out, for any command that reads one. */
final class LayoutFlags {
  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      split = ",",
      description = "Group by these columns, or by period, or none. Default: the taxon.")
  private List<String> by = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUES",
      description = "Read only some rows, as in era=present or 'plot!=A,B'.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description = "Map a column, as in size=Height, size_next=H2, colony=Tag or status=none.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of the sizes as written: mm2, cm2, m2, px2, mm, cm or m.")
  private List<String> unit = new ArrayList<>();

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description = "What a row is: transitions, census, patches or wide.")
  private List<String> layout = new ArrayList<>();

  @Option(
      names = "--code",
      paramLabel = "WORD=FATE",
      description = "The meaning of a word of your own, as in M=dead or X=unseen.")
  private List<String> codes = new ArrayList<>();

  @Option(
      names = "--scale-length",
      paramLabel = "LENGTH",
      description = "The true length of the scale lines in ImageJ Results, as in 10cm.")
  private List<String> scaleLength = new ArrayList<>();

  @Option(
      names = "--recruit-limit",
      paramLabel = "SIZE",
      description = "A newcomer larger than this is an arrival, not a recruit. Areas are in cm2.")
  private List<String> recruitLimit = new ArrayList<>();

  @Mixin private TableFlags table = new TableFlags();

  /** The values by flag, as {@link LayoutOptions#from} takes them. */
  Map<String, List<String>> typed() {
    Map<String, List<String>> typed = new TreeMap<>(table.typed());
    typed.putAll(
        Map.of(
            "by",
            by,
            "where",
            where,
            "column",
            columns,
            "unit",
            unit,
            "layout",
            layout,
            "code",
            codes,
            "scale-length",
            scaleLength,
            "recruit-limit",
            recruitLimit));
    typed.values().removeIf(List::isEmpty);
    return typed;
  }

  LayoutOptions options() {
    return LayoutOptions.from(typed());
  }
}
