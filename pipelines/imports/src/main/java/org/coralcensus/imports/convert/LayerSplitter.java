package org.coralcensus.imports.convert;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.outline.Attributes;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.OutlineNames;
import org.coralcensus.imports.archive.Guess;
import org.coralcensus.imports.archive.Phrases;
import org.coralcensus.tables.grid.DateReader;

/** Splits GIS layers into plots and surveys, by their attributes or else by their names. */
final class LayerSplitter {
  private static final Map<String, List<String>> USUAL_NAMES =
      new TreeMap<>(
          Map.of(
              "site",
              Attributes.SITE,
              "plot",
              Attributes.PLOT,
              "date",
              Attributes.DATE,
              "taxon",
              Attributes.TAXON,
              "tag",
              Attributes.TAG));
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "(?i)(?<!\\p{L})(boundar(y|ies)|bounds|borders?|extents?|plot[-_ ]?area)(?!\\p{L})");

  /** One survey of a large plot can take several dives, but seldom more than a month. */
  private static final int LONGEST_SURVEY_DAYS = 31;

  /** A repeat survey finds most colonies where they were. A continued one finds almost none. */
  private static final double REPEAT_SHARE = 0.2;

  /** One layer, and its path in the archive as if it were a file of its own. */
  record Source(Path file, String path, DrawingSet shapes) {}

  private final ImportedStudy study;
  private final Map<String, String> stated;
  private final Map<String, String> colonyNames = new HashMap<>();
  private final Set<String> used = new TreeSet<>();
  private final Set<String> unused = new TreeSet<>();

  /** {@code stated} holds attributes' names by role: site, plot, date, taxon or tag. */
  LayerSplitter(ImportedStudy study, Map<String, String> stated) {
    this.study = study;
    this.stated = stated;
  }

  /** The name from which plot and date are inferred: without "colonies", "ortho" and the like. */
  static String plain(String path) {
    return Arrays.stream(path.replaceFirst("\\.[^./]*$", "").split("/", -1))
            .map(
                part ->
                    OutlineNames.bare(
                        BOUNDARY
                            .matcher(part)
                            .replaceAll("")
                            .replaceFirst(
                                "(?i)^(gis|shp|shapefiles?|layers|vectors?|geojson|gpkg|rasters?|mosaics|orthos|orthomosaics|geotiffs?)$",
                                "")))
            .collect(Collectors.joining("/"))
        + ".x";
  }

  /** In order of site, plot and date. */
  List<LayerSurvey> split(List<Source> sources, Map<String, Guess> guesses) {
    SortedMap<String, LayerSurvey> surveys = new TreeMap<>();
    for (Source source : sources) {
      split(source, Objects.requireNonNull(guesses.get(plain(source.path))))
          .forEach(
              survey ->
                  surveys.merge(
                      survey.site() + "\n" + survey.plot() + "\n" + survey.date(),
                      survey,
                      this::joined));
    }
    if (!used.isEmpty()) {
      study.note("Properties: " + String.join("; ", used) + ".");
    }
    if (!unused.isEmpty()) {
      study.note(
          "Attributes that were not used: "
              + String.join(", ", unused)
              + ". --site, --plot, --date, --taxon and --tag each name one; --tag is for an id that follows a colony from year to year.");
    }
    return continued(List.copyOf(surveys.values()));
  }

  /** Layers of one survey are often one for each taxon. A second copy would double every colony. */
  private LayerSurvey joined(LayerSurvey survey, LayerSurvey more) {
    if (!survey.date().isEmpty() && survey.shareCovered(more) > 1 - REPEAT_SHARE) {
      throw new InputException(
          more.file(),
          "outlines the same colonies of "
              + survey.plot()
              + " in "
              + survey.date()
              + " as another layer, in "
              + FileNames.name(survey.file()),
          "Keep one of them, or give each its own plot or date");
    }
    return survey.joining(more);
  }

  /** Taken for two surveys, the two days of one would make every colony die. */
  private List<LayerSurvey> continued(List<LayerSurvey> surveys) {
    List<LayerSurvey> whole = new ArrayList<>();
    for (LayerSurvey survey : surveys) {
      LayerSurvey last = whole.isEmpty() ? survey : whole.get(whole.size() - 1);
      boolean days = Stream.of(last, survey).allMatch(one -> one.date().matches("\\d+-\\d+-\\d+"));
      if (!whole.isEmpty()
          && days
          && last.place().equals(survey.place())
          && ChronoUnit.DAYS.between(LocalDate.parse(last.date()), LocalDate.parse(survey.date()))
              <= LONGEST_SURVEY_DAYS
          && last.shareCovered(survey) < REPEAT_SHARE) {
        study.note(
            survey.plot()
                + ": the colonies of "
                + survey.date()
                + " lie apart from those of "
                + last.date()
                + ", so the two days are one survey.");
        whole.set(whole.size() - 1, last.joining(survey));
      } else {
        whole.add(survey);
      }
    }
    return whole;
  }

  private List<LayerSurvey> split(Source source, Guess guess) {
    List<Drawing> areas = source.shapes.drawings().stream().filter(Drawing::isArea).toList();
    int others = source.shapes.drawings().size() - areas.size();
    if (others > 0) {
      study.note(
          source.path
              + ": left out, as points and lines have no area: "
              + Phrases.count(others, "feature")
              + ".");
    }
    boolean boundary = BOUNDARY.matcher(source.path.replaceFirst(".*/", "")).find();
    Map<String, List<String>> roles = roles(source, areas, guess, boundary);
    String plot = guess.plotSource().isEmpty() ? "plot" : guess.plot();
    if (areas.isEmpty()) {
      return others > 0 || guess.date().isEmpty()
          ? List.of()
          : List.of(new LayerSurvey(guess.site(), plot, guess.date(), source.file, source.shapes));
    }
    Map<List<String>, List<Drawing>> groups = new LinkedHashMap<>();
    for (Drawing shape : areas) {
      Function<String, String> value =
          role -> Attributes.value(shape, roles.getOrDefault(role, List.of()));
      boolean ownPlot = !value.apply("plot").isEmpty();
      List<String> key =
          List.of(
              value.apply("site").isEmpty() && !ownPlot ? guess.site() : value.apply("site"),
              ownPlot ? value.apply("plot") : plot,
              boundary ? "" : date(source, shape, value.apply("date"), guess));
      groups
          .computeIfAbsent(key, unknown -> new ArrayList<>())
          .add(
              boundary
                  ? new Drawing("plot " + shape.id(), "plot", shape.shape())
                  : colony(shape, value.apply("taxon"), value.apply("tag")));
    }
    if (!boundary
        && (roles.getOrDefault("date", List.of()).isEmpty()
            || roles.getOrDefault("plot", List.of()).isEmpty())) {
      guess.doubts().forEach(doubt -> study.note(source.path + ": " + doubt + "."));
    }
    return groups.entrySet().stream()
        .map(
            group ->
                new LayerSurvey(
                    group.getKey().get(0),
                    group.getKey().get(1),
                    group.getKey().get(2),
                    source.file,
                    source.shapes.holding(group.getValue())))
        .toList();
  }

  /** The attributes for each role, the likeliest first. */
  private Map<String, List<String>> roles(
      Source source, List<Drawing> areas, Guess guess, boolean boundary) {
    Set<String> present = Attributes.of(areas);
    Map<String, List<String>> roles = new TreeMap<>();
    USUAL_NAMES.forEach(
        (role, usual) -> {
          List<String> found =
              Attributes.named(
                  present, stated.containsKey(role) ? List.of(stated.get(role)) : usual);
          if (found.isEmpty() && stated.containsKey(role) && !areas.isEmpty() && !boundary) {
            throw missing(source, role, stated.get(role), present);
          }
          roles.put(role, found);
        });
    List<String> dates = roles.getOrDefault("date", List.of());
    Set<String> years =
        areas.stream()
            .flatMap(shape -> DateReader.unambiguous(Attributes.value(shape, dates)).stream())
            .map(date -> Integer.toString(date.day().getYear()))
            .collect(Collectors.toSet());
    // A GIS can stamp each shape with the day on which it was drawn.
    if (!stated.containsKey("date")
        && years.size() == 1
        && !guess.date().isEmpty()
        && years.stream().noneMatch(guess.date()::startsWith)) {
      study.note(
          source.path
              + ": its name says "
              + guess.date()
              + ", which was taken, and its attribute "
              + dates.get(0)
              + " says "
              + years.iterator().next()
              + ". --date "
              + dates.get(0)
              + " takes that instead.");
      roles.put("date", List.of());
    }
    Set<String> first = new HashSet<>(Set.of(Drawing.NAME_IS_CLASS, Drawing.NUMBER));
    roles.forEach(
        (role, names) ->
            names.stream()
                .findFirst()
                .ifPresent(
                    name -> {
                      used.add(role + " = " + name);
                      first.add(name);
                    }));
    present.stream()
        .filter(name -> !first.contains(name) && !name.matches("(?i)f?id|name"))
        .forEach(unused::add);
    return roles;
  }

  private static InputException missing(
      Source source, String role, String name, Set<String> present) {
    return new InputException(
        source.file,
        "its features have no property \"" + name + "\"",
        (role.equals("date") ? "Put the year in the layer's name, as in P1_2019, or give" : "Give")
            + " --"
            + role
            + " one of: "
            + (present.isEmpty() ? "(it has none)" : Phrases.some(List.copyOf(present), 40)));
  }

  private static String date(Source source, Drawing shape, String text, Guess guess) {
    if (text.isEmpty()
        && guess.date().isEmpty()
        && Attributes.named(Attributes.of(source.shapes.drawings()), Attributes.DATE).isEmpty()) {
      throw missing(source, "date", "date", Attributes.of(source.shapes.drawings()));
    }
    return DateReader.unambiguous(text.isEmpty() ? guess.date() : text)
        .orElseThrow(
            () ->
                new InputException(
                    source.file,
                    "feature " + shape.id(),
                    "\"" + text + "\" is no clear date",
                    "Write it as 2024-01-31, or as a year alone"))
        .written();
  }

  private Drawing colony(Drawing shape, String taxon, String tag) {
    var bare = new Drawing(shape.id(), shape.name(), shape.shape());
    if (shape.name().matches("plot|hidden|empty")) {
      return bare;
    }
    String flags =
        Pattern.compile(tag.isEmpty() ? "[#!] ?[^\\s!#]+" : "! ?[^\\s!#]+")
            .matcher(shape.name())
            .results()
            .map(found -> " " + found.group())
            .collect(Collectors.joining());
    Drawing named =
        taxon.isEmpty()
            ? bare.named(shape.name().replaceAll(" ?[#!] ?[^\\s!#]+", ""))
            : bare.ofClass(colonyNames.computeIfAbsent(taxon, ImportedStudy::colonyName));
    return named.named((named.name() + Attributes.tagText(tag) + flags).strip());
  }
}
