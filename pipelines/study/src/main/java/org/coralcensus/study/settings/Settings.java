package org.coralcensus.study.settings;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coralcensus.figures.page.Template;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.study.optics.LensSettings;
import org.coralcensus.study.optics.ScaleSettings;
import org.coralcensus.study.toml.Section;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.plot.Rules;

/**
 * A study's settings, each with a default.
 *
 * @param uprightOutlines whether outlines were drawn on the photo as EXIF turns it
 * @param census every setting that can change a plot's results, in a fixed order, for the record
 */
public record Settings(
    String title,
    Naming naming,
    Rules rules,
    boolean uprightOutlines,
    LensSettings lens,
    ScaleSettings scale,
    List<StudyModel> models,
    SortedMap<String, String> census) {
  public static final String FILE_NAME = "coralcensus.toml";
  private static final int FORMAT_VERSION = 1;

  public static final String USE_PROPOSALS = "use_proposals";

  private enum Coordinates {
    STORED,
    UPRIGHT
  }

  /** A study without the file has the defaults. */
  public static Settings of(Path study) {
    return of(Section.read(study.resolve(FILE_NAME)));
  }

  /** These settings, with waiting proposals counted as outlines. Only a flag can ask for that. */
  public Settings usingProposals() {
    SortedMap<String, String> record = new TreeMap<>(census);
    record.put(USE_PROPOSALS, "true");
    return new Settings(
        title,
        naming,
        rules,
        uprightOutlines,
        lens,
        scale,
        models,
        Collections.unmodifiableSortedMap(record));
  }

  public boolean usesProposals() {
    return census.containsKey(USE_PROPOSALS);
  }

  /** A settings file that lists every setting at its default. */
  public static String template() {
    return Template.resource(Settings.class, FILE_NAME);
  }

  static Settings of(Section root) {
    if (root.whole("format_version", 1, Integer.MAX_VALUE).orElse(FORMAT_VERSION)
        > FORMAT_VERSION) {
      throw root.fault(
          "format_version", "is from a newer Coral Census", "Upgrade to read this study");
    }
    root.allowOnly(
        "format_version", "title", "census", "outlines", "alignment", "lens", "scale", "models");
    Section census =
        root.section("census")
            .allowOnly(
                "default_taxon",
                "numbers_are_tags",
                "recruit_limit_cm2",
                "stasis_percent",
                "allowed_gap",
                "ids_from");
    Coordinates coordinates =
        root.section("outlines")
            .allowOnly("coordinates")
            .choice("coordinates", Coordinates.class)
            .orElse(Coordinates.STORED);
    var naming =
        new Naming(
            census.text("default_taxon").orElse(Naming.DEFAULT.defaultTaxon()),
            census.flag("numbers_are_tags").orElse(false));
    var rules =
        new Rules(
            census.number("recruit_limit_cm2", 0, 1e9).orElse(Rules.DEFAULT.recruitLimitCm2()),
            census
                .number("stasis_percent", 0, 100)
                .map(percent -> percent / 100)
                .orElse(Rules.DEFAULT.stasisShare()),
            census.whole("allowed_gap", 0, 100).orElse(Rules.DEFAULT.allowedGap()),
            root.section("alignment").allowOnly("registered").flag("registered").orElse(false),
            naming.defaultTaxon(),
            census
                .text("ids_from")
                .map(text -> date(census, text))
                .orElse(Rules.DEFAULT.idsFrom()));

    SortedMap<String, String> record =
        new TreeMap<>(
            Map.of(
                "census.default_taxon", naming.defaultTaxon(),
                "census.numbers_are_tags", String.valueOf(naming.numbersAreTags()),
                "census.recruit_limit_cm2", Numbers.exact(rules.recruitLimitCm2()),
                "census.stasis_percent", Numbers.significant(100 * rules.stasisShare(), 9),
                "census.allowed_gap", String.valueOf(rules.allowedGap()),
                "outlines.coordinates", coordinates.name().toLowerCase(Locale.ROOT),
                "alignment.registered", String.valueOf(rules.registered())));
    census.text("ids_from").ifPresent(text -> record.put("census.ids_from", text));
    for (String name : List.of("lens", "scale")) {
      root.section(name)
          .keys()
          .forEach(
              key ->
                  record.put(name + "." + key, String.join(", ", root.section(name).texts(key))));
    }
    return new Settings(
        root.text("title").orElse("Census report"),
        naming,
        rules,
        coordinates == Coordinates.UPRIGHT,
        LensSettings.read(root.section("lens")),
        ScaleSettings.read(root.section("scale")),
        StudyModels.parse(root),
        Collections.unmodifiableSortedMap(record));
  }

  private static LocalDate date(Section census, String text) {
    try {
      return LocalDate.parse(text.length() == 4 ? text + "-01-01" : text);
    } catch (DateTimeParseException e) {
      throw census
          .fault("ids_from", "is not a date", "Write it as 2013-06-30, or a year alone")
          .because(e);
    }
  }
}
