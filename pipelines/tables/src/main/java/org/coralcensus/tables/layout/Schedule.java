package org.coralcensus.tables.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coralcensus.tables.grid.TableDate;

/** The surveys of one plot in order, and which of them each sighting belongs to. */
final class Schedule {
  /** Days on which different colonies were seen are one survey if they lie this close. */
  private static final int SURVEY_DAYS = 45;

  /** A label that spans longer, such as "spring", comes round again and is no survey. */
  private static final int LABEL_DAYS = 300;

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private final List<TableSurvey> surveys = new ArrayList<>();
  private final Map<TableSurvey, Integer> places = new HashMap<>();

  /** From the colonies that were seen at each date or label, in the table's order. */
  Schedule(Map<TableSurvey, BitSet> colonies) {
    boolean dated = colonies.keySet().stream().allMatch(survey -> survey.date() != null);
    List<TableSurvey> ordered = new ArrayList<>(colonies.keySet());
    ordered.sort(
        dated
            ? Comparator.comparingLong(Schedule::day)
            : Comparator.comparing(Schedule::numbers, Arrays::compare));
    Map<String, Integer> labelled = new HashMap<>();
    var current = new BitSet();
    for (TableSurvey survey : ordered) {
      BitSet seen = Objects.requireNonNull(colonies.get(survey));
      int place =
          survey.label().isEmpty() ? surveys.size() - 1 : labelled.getOrDefault(survey.label(), -1);
      long daysOn = place < 0 || !dated ? 0 : day(survey) - day(surveys.get(place));
      boolean joins =
          survey.label().isEmpty()
              ? dated && daysOn <= SURVEY_DAYS && !current.intersects(seen) && isToTheDay(survey)
              : daysOn <= LABEL_DAYS;
      if (place < 0 || !joins) {
        place = surveys.size();
        surveys.add(survey);
        labelled.put(survey.label(), place);
        current.clear();
      }
      current.or(seen);
      places.put(survey, place);
    }
  }

  List<TableSurvey> surveys() {
    return surveys;
  }

  /** The place of a sighting's survey in {@link #surveys}, or -1 if it is not one. */
  int placeOf(TableSurvey survey) {
    return places.getOrDefault(survey, -1);
  }

  private static boolean isToTheDay(TableSurvey survey) {
    return survey.date() != null && survey.date().precision() == TableDate.Precision.DAY;
  }

  private static long day(TableSurvey survey) {
    return Objects.requireNonNull(survey.day()).toEpochDay();
  }

  /** T2 comes before T10, and a year outranks the numbers beside it. */
  private static int[] numbers(TableSurvey survey) {
    int[] numbers =
        NUMBER
            .matcher(survey.label())
            .results()
            .mapToInt(number -> Integer.parseInt(number.group()))
            .toArray();
    return IntStream.concat(
            Arrays.stream(numbers).filter(number -> number > 1800), Arrays.stream(numbers))
        .toArray();
  }
}
