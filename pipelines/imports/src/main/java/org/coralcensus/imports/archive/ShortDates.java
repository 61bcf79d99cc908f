package org.coralcensus.imports.archive;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coralcensus.tables.grid.DateReader;
import org.coralcensus.tables.grid.TableDate;

/**
 * Spells out the dates that only a whole archive can settle: 190314, 05.09.2019, Mar19 and Spring
 * 2019.
 */
final class ShortDates {
  private static final String SEASON =
      "(?i)(?<!\\p{L})(spring|summer|autumn|fall|winter)(?!\\p{L})";
  private static final Pattern SEASON_NAME = Pattern.compile(SEASON);
  private static final Pattern SEASON_AND_SHORT_YEAR =
      Pattern.compile(SEASON + "[-_ ']?(\\d\\d)(?!\\d)");
  private static final Map<String, String> SEASON_MONTHS =
      Map.of("winter", "01", "spring", "04", "summer", "07", "autumn", "10", "fall", "10");
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)" + NamedDate.YEAR + "(?!\\d)");
  private static final Pattern WET_OR_DRY =
      Pattern.compile("(?i)(?<!\\p{L})(wet|dry|rainy|monsoon)(?!\\p{L})");

  /** Only English names, since "Set 12" and "Gen 20" are months in Italian. */
  private static final Pattern MONTH_AND_TWO_DIGITS =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)[-_. ']?(\\d\\d)(?![\\p{L}\\d])");

  /** Each has the same four groups: a number, the separator, and two more numbers. */
  private static final List<Pattern> NUMERIC =
      Stream.of(
              "(\\d\\d?)([-_.])(\\d\\d?)\\2(" + NamedDate.YEAR + ")",
              "(\\d\\d)()(\\d\\d)(" + NamedDate.YEAR + ")",
              "(\\d\\d)()(\\d\\d)(\\d\\d)",
              "(\\d\\d?)([-.])(\\d\\d?)\\2(\\d\\d)",
              "(\\d\\d)(_)(\\d\\d)_(\\d\\d)")
          .map(spelling -> Pattern.compile("(?<![\\p{L}\\d])" + spelling + "(?![\\p{L}\\d])"))
          .toList();

  /** Two-digit years from here on are in the 1900s, as in tables. */
  private static final int PIVOT = 50;

  private enum Order {
    YEAR_FIRST,
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_AND_MONTH;

    Optional<TableDate> read(MatchResult date) {
      String first = date.group(1);
      String second = date.group(3);
      String third = date.group(4);
      String iso =
          switch (this) {
            case YEAR_FIRST ->
                first.length() == 2 && third.length() == 2
                    ? fullYear(first) + "-" + second + "-" + third
                    : "";
            case DAY_FIRST -> fullYear(third) + "-" + second + "-" + first;
            case MONTH_FIRST -> fullYear(third) + "-" + first + "-" + second;
            case YEAR_AND_MONTH ->
                date.group().matches(NamedDate.YEAR + "\\d\\d") ? first + second + "-" + third : "";
          };
      return DateReader.unambiguous(iso)
          .filter(day -> day.day().getYear() <= Year.now(ZoneOffset.UTC).getValue());
    }
  }

  private ShortDates() {}

  static List<SpelledPath> spelledOut(List<SpelledPath> archive) {
    List<SpelledPath> paths = archive;
    for (Pattern spelling : NUMERIC) {
      paths = numeric(paths, spelling);
    }
    // One such word alone is as likely a place, as in Spring Bay.
    boolean seasonal =
        paths.stream()
                .flatMap(path -> path.find(SEASON_NAME).stream())
                .map(ShortDates::monthOf)
                .distinct()
                .count()
            > 1;
    return paths.stream()
        .map(ShortDates::month)
        .map(path -> seasonal ? season(path) : path)
        .map(ShortDates::wetOrDry)
        .toList();
  }

  /** The order is one that fits every such name, its folder's year and its EXIF date. */
  private static List<SpelledPath> numeric(List<SpelledPath> paths, Pattern spelling) {
    List<SpelledPath> dated =
        paths.stream().filter(path -> found(path, spelling).isPresent()).toList();
    List<Order> possible =
        Arrays.stream(Order.values())
            .filter(order -> dated.stream().allMatch(path -> fitsFolders(path, spelling, order)))
            .toList();
    List<Order> confirmed =
        possible.stream()
            .filter(
                order ->
                    dated.stream()
                        .anyMatch(
                            path ->
                                path.taken()
                                    .filter(
                                        time ->
                                            NamedDate.agree(
                                                read(path, spelling, order),
                                                new TableDate(
                                                    time.toLocalDate(), TableDate.Precision.DAY)))
                                    .isPresent()))
            .toList();
    List<Order> orders = confirmed.isEmpty() ? possible : confirmed;
    boolean yearIsPlain = spelling.pattern().contains(NamedDate.YEAR);
    if (dated.isEmpty() || orders.isEmpty() || (yearIsPlain && orders.size() > 1)) {
      return paths;
    }
    // Misread, the days of the month become years, and scatter the surveys over decades.
    Order order =
        Collections.min(
            orders,
            Comparator.comparingLong(
                candidate -> {
                  var days =
                      dated.stream()
                          .mapToLong(path -> read(path, spelling, candidate).day().getYear())
                          .summaryStatistics();
                  return days.getMax() - days.getMin();
                }));
    return paths.stream()
        .map(
            path ->
                found(path, spelling)
                    .map(
                        date -> {
                          String written = read(path, spelling, order).written();
                          SpelledPath spelled = path.replacing(date, written);
                          return orders.size() == 1 && (yearIsPlain || !confirmed.isEmpty())
                              ? spelled
                              : spelled.doubting(
                                  date.group() + " was taken for the date " + written);
                        })
                    .orElse(path))
        .toList();
  }

  /** A path that gives its day in full has no short date: such a number is a time or a counter. */
  private static Optional<MatchResult> found(SpelledPath path, Pattern spelling) {
    return path.find(spelling)
        .filter(date -> !isDay(path) || (!date.group(2).isEmpty() && date.group(4).length() == 4));
  }

  private static boolean isDay(SpelledPath path) {
    return path.date().filter(date -> date.precision() == TableDate.Precision.DAY).isPresent();
  }

  private static boolean fitsFolders(SpelledPath path, Pattern spelling, Order order) {
    MatchResult date = path.find(spelling).orElseThrow();
    return order
        .read(date)
        .filter(
            day ->
                path.replacing(date, "")
                    .date()
                    .map(other -> NamedDate.agree(day, other))
                    .orElse(true))
        .isPresent();
  }

  private static TableDate read(SpelledPath path, Pattern spelling, Order order) {
    return order.read(path.find(spelling).orElseThrow()).orElseThrow();
  }

  /** Mar19 is March 2019, unless the path gives another year, of which it is then a day. */
  private static SpelledPath month(SpelledPath path) {
    Optional<TableDate> known = path.date();
    return path.find(MONTH_AND_TWO_DIGITS)
        .filter(
            found -> known.map(date -> date.precision() == TableDate.Precision.YEAR).orElse(true))
        .flatMap(
            found -> {
              String year =
                  known
                      .map(TableDate::written)
                      .or(
                          () ->
                              path.taken()
                                  .filter(
                                      time ->
                                          time.getDayOfMonth() == Integer.parseInt(found.group(2)))
                                  .map(time -> Integer.toString(time.getYear())))
                      .orElse(fullYear(found.group(2)));
              String month = year + "-" + DateReader.month(found.group(1)).orElseThrow();
              return DateReader.unambiguous(
                      year.endsWith(found.group(2)) ? month : month + "-" + found.group(2))
                  .map(
                      date -> {
                        SpelledPath spelled = path.replacing(found, date.written());
                        return known.isPresent() || path.taken().isPresent()
                            ? spelled
                            : spelled.doubting(
                                found.group() + " was taken for the date " + date.written());
                      });
            })
        .orElse(path);
  }

  /** Where EXIF gives the day, the season is not needed, and nor is the hemisphere. */
  private static SpelledPath season(SpelledPath given) {
    SpelledPath path =
        given
            .find(SEASON_AND_SHORT_YEAR)
            .filter(found -> given.date().isEmpty())
            .map(found -> given.replacing(found, found.group(1) + " " + fullYear(found.group(2))))
            .orElse(given);
    return path.find(SEASON_NAME)
        .map(
            season -> {
              SpelledPath bare =
                  path.reading(path.replacing(season, "").text().replaceAll("([-_ ])[-_ ]+", "$1"));
              boolean yearOnly =
                  bare.date()
                      .filter(
                          date ->
                              date.precision() == TableDate.Precision.YEAR
                                  && path.taken()
                                      .filter(time -> time.getYear() == date.day().getYear())
                                      .isEmpty())
                      .isPresent();
              return bare.find(YEAR)
                  .filter(year -> yearOnly)
                  .map(
                      year ->
                          bare.replacing(year, year.group() + "-" + monthOf(season))
                              .doubting(
                                  season.group()
                                      + " was taken for month "
                                      + monthOf(season)
                                      + ", as north of the equator; correct the date if that is wrong"))
                  .orElse(bare);
            })
        .orElse(path);
  }

  private static SpelledPath wetOrDry(SpelledPath path) {
    return path.find(WET_OR_DRY)
        .filter(
            found ->
                path.taken().isEmpty()
                    && path.date()
                        .filter(date -> date.precision() == TableDate.Precision.YEAR)
                        .isPresent())
        .map(
            found ->
                path.doubting(
                    found.group()
                        + " was taken for part of a place's name; if it is a season, correct the place and give the month"))
        .orElse(path);
  }

  private static String monthOf(MatchResult season) {
    return SEASON_MONTHS.getOrDefault(season.group().toLowerCase(Locale.ROOT), "");
  }

  private static String fullYear(String year) {
    return year.length() == 4 ? year : (Integer.parseInt(year) < PIVOT ? "20" : "19") + year;
  }
}
