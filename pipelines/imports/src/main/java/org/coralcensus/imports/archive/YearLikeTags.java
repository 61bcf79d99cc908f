package org.coralcensus.imports.archive;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells tag numbers such as 1987 from years, by the company that they keep in an archive. */
final class YearLikeTags {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern YEAR = Pattern.compile(NamedDate.YEAR);
  private static final Pattern TAG_WORD = Pattern.compile("(?is)(.*[^\\p{L}])?tag[-_. ]*#?|.*#");

  /** Private-use characters stand in for a tag's digits while dates are looked for. */
  private static final char HIDDEN_ZERO = '\uE000';

  private YearLikeTags() {}

  /** The paths in their order, with the digits of such tags hidden. */
  static List<String> hidden(List<String> paths) {
    // Paths that differ only in their numbers have each number in the same role.
    Map<String, List<List<String>>> numbersByForm =
        paths.stream()
            .collect(
                Collectors.groupingBy(
                    YearLikeTags::form,
                    Collectors.mapping(
                        path -> NUMBER.matcher(path).results().map(MatchResult::group).toList(),
                        Collectors.toList())));
    Map<String, Set<Integer>> tagsByForm = new HashMap<>();
    numbersByForm.forEach((form, numbers) -> tagsByForm.put(form, tagPlaces(form, numbers)));
    return paths.stream()
        .map(
            path -> {
              Set<Integer> tags = tagsByForm.getOrDefault(form(path), Set.of());
              var place = new AtomicInteger();
              return NUMBER
                  .matcher(path)
                  .replaceAll(
                      number ->
                          tags.contains(place.getAndIncrement()) && isYear(number.group())
                              ? shifted(number.group(), '0', HIDDEN_ZERO)
                              : number.group());
            })
        .toList();
  }

  static String shown(String text) {
    return shifted(text, HIDDEN_ZERO, '0');
  }

  private static String form(String path) {
    return NUMBER
        .matcher(path.replaceFirst("\\.[^./]*$", "").toLowerCase(Locale.ROOT))
        .replaceAll("0");
  }

  private static Set<Integer> tagPlaces(String form, List<List<String>> paths) {
    List<MatchResult> numbers = NUMBER.matcher(form).results().toList();
    Set<Integer> tags = new HashSet<>();
    List<Integer> years = new ArrayList<>();
    for (int place = 0; place < numbers.size(); place++) {
      List<String> values = column(paths, place);
      long otherNumbers =
          values.stream().filter(value -> value.length() <= 5 && !isYear(value)).count();
      boolean labelled = TAG_WORD.matcher(form.substring(0, numbers.get(place).start())).matches();
      if (labelled || 3 * otherNumbers >= values.size()) {
        tags.add(place);
      } else if (values.stream().anyMatch(value -> isYear(value) || isDay(value))) {
        years.add(place);
      }
    }
    // Surveys are recent and close together, where tags scatter. Folders hold dates more often than
    // names do.
    IntPredicate isFullDate =
        place ->
            (form.substring(numbers.get(place).start()).matches("(?s)0[-_.]0[-_.]0.*")
                    && paths.get(0).get(place + 1).length() <= 2)
                || isDay(paths.get(0).get(place));
    years.stream()
        .min(
            Comparator.comparingDouble(
                place ->
                    isFullDate.test(place)
                        ? -100
                        : unlikeliness(column(paths, place))
                            - (form.indexOf('/', numbers.get(place).end()) >= 0 ? 2 : 0)))
        .ifPresent(
            date ->
                years.stream()
                    .filter(place -> !isFullDate.test(place) && isTagBeside(paths, place, date))
                    .forEach(tags::add));
    return tags;
  }

  /**
   * A number that mostly contradicts the date, and either lies far from it or recurs under several.
   */
  private static boolean isTagBeside(List<List<String>> paths, int place, int date) {
    List<List<String>> differing =
        paths.stream().filter(path -> year(path.get(place)) != year(path.get(date))).toList();
    boolean recurs =
        differing.stream()
            .collect(
                Collectors.groupingBy(
                    path -> path.get(place),
                    Collectors.mapping(path -> path.get(date), Collectors.toSet())))
            .values()
            .stream()
            .anyMatch(dates -> dates.size() > 1);
    return 2 * differing.size() > paths.size()
        && (recurs
            || differing.stream()
                .anyMatch(path -> Math.abs(year(path.get(place)) - year(path.get(date))) > 1));
  }

  private static List<String> column(List<List<String>> paths, int place) {
    return paths.stream().map(path -> path.get(place)).toList();
  }

  /** In years: their span, and a quarter of their age. One that is still to come is no survey's. */
  private static double unlikeliness(List<String> values) {
    var years = values.stream().mapToInt(YearLikeTags::year).summaryStatistics();
    int age = Year.now(ZoneOffset.UTC).getValue() - years.getMax();
    return years.getMax() - years.getMin() + (age < 0 ? 100 : age / 4.0);
  }

  private static int year(String number) {
    return Integer.parseInt(number.substring(0, Math.min(4, number.length())));
  }

  private static boolean isYear(String number) {
    return YEAR.matcher(number).matches();
  }

  private static boolean isDay(String number) {
    return number.length() == 8 && YEAR.matcher(number).lookingAt();
  }

  private static String shifted(String text, char fromZero, char toZero) {
    var shifted = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                shifted.append(
                    (char) (c >= fromZero && c <= fromZero + 9 ? c - fromZero + toZero : c)));
    return shifted.toString();
  }
}
