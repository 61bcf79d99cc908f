package org.coralcensus.imports.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferenceTest {
  /** Paths are separated by " | ", and "@" gives a photo's day by EXIF. */
  private static List<Guess> infer(String paths) {
    SortedMap<String, Optional<LocalDateTime>> taken = new TreeMap<>();
    for (String photo : paths.split(" \\| ", -1)) {
      String[] parts = photo.split("@", -1);
      taken.put(
          parts[0],
          parts.length > 1
              ? Optional.of(LocalDate.parse(parts[1]).atTime(9, 0))
              : Optional.empty());
    }
    return Inference.of(taken);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2013/Q1.jpg | 2014/Q1.jpg;                          Q1 2013 | Q1 2014",
        "2013/Q1.jpg@2013-05-04 | 2014/q01.JPG;              Q1 2013-05-04 | Q1 2014",
        "Q1/2013.jpg | Q1/2014.jpg;                          Q1 2013 | Q1 2014",
        "Q1_2013-05-04.jpg | Q1_20140607.jpg;                Q1 2013-05-04 | Q1 2014-06-07",
        "Q1/IMG_2013.jpg@2019-03-02 | Q1/P1010007.JPG@2020-03-02; Q1 2019-03-02 | Q1 2020-03-02",
        "Q1/Q1 18.05.2013.jpg | Q1/Q1 10dec14.jpg;           Q1 2014-12-10 | Q1 2013-05-18",
        "photos/North/May 2013/Q1.jpg | photos/South/2013/06/07/Q1.jpg; North/Q1 2013-05 | South/Q1 2013-06-07",
        "2016 bleaching/Q1.jpg | 2017 recovery/Q1.jpg;       Q1 2016 | Q1 2017",
        "North 2016/Q1.jpg | North 2017/Q1.jpg;              North/Q1 2016 | North/Q1 2017",
        "Q1/2013/before.jpg | Q1/2014/after.jpg;             Q1 2013 | Q1 2014",
        "2013/Q2001.jpg | 2013/Q1 (2).jpg;                   Q1 2013 | Q2001 2013",
        "lter3_pole4-5_qu5_20080404.jpg;                     lter3_pole4-5_qu5 2008-04-04"
      })
  void plotsAndDatesComeFromFoldersNamesAndExif(String paths, String expected) {
    assertThat(
            infer(paths).stream()
                .map(
                    guess ->
                        (guess.site().isEmpty() ? "" : guess.site() + "/")
                            + guess.plot()
                            + " "
                            + guess.date())
                .collect(Collectors.joining(" | ")))
        .isEqualTo(expected);
  }

  @Test
  void folderOutranksAConflictingClockAndSaysSo() {
    Guess guess = infer("2013/Q1.jpg@2000-01-01").get(0);
    assertThat(guess.date()).isEqualTo("2013");
    assertThat(guess.doubts()).singleElement().asString().contains("EXIF says 2000-01-01");
  }

  @Test
  void dayAndMonthInANameAreNotGuessed() {
    Guess guess = infer("Q1_04-05-2013.jpg").get(0);
    assertThat(guess.date()).isEqualTo("2013");
    assertThat(guess.doubts()).singleElement().asString().contains("both ways");
  }

  @Test
  void manyNumberedPhotosOfOneDayAreNotReplicates() {
    assertThat(
            infer(
                "N/2013/IMG_0001.jpg | N/2013/IMG_0002.jpg | N/2013/IMG_0003.jpg | N/2013/IMG_0004.jpg"))
        .extracting(Guess::plot)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2019/Tag 1987.jpg | 2020/Tag 1987.jpg; Tag 1987 2019, Tag 1987 2020",
        "2019/2005.jpg | 2019/2019.jpg | 2020/2005.jpg | 2020/2019.jpg; 2005 2019, 2019 2019, 2005 2020, 2019 2020",
        "1987/2019.jpg | 1987/2020.jpg | 2005/2019.jpg; 1987 2019, 1987 2020, 2005 2019",
        "C_1987_2019.jpg | C_1987_2020.jpg; C_1987 2019, C_1987 2020",
        "2019-05-04/Coral 2005.jpg | 2020-05-06/Coral 2005.jpg; Coral 2005 2019-05-04, Coral 2005 2020-05-06",
        "2019/Q1_2019.jpg | 2020/Q1_2020.jpg; Q1 2019, Q1 2020",
        "Fall 2019/Q1.jpg | Spring 2019/Q1.jpg; Q1 2019-10, Q1 2019-04",
        "2019/Autumn/Q1.jpg | 2019/Summer/Q1.jpg; Q1 2019-10, Q1 2019-07",
        "Q1_Fall19.jpg | Q1_Winter20.jpg; Q1 2019-10, Q1 2020-01",
        "Autumn 2019/Q1.jpg@2019-04-02 | Spring 2019/Q1.jpg@2019-10-07; Q1 2019-04-02, Q1 2019-10-07",
        "Spring Bay 2019.jpg | Spring Bay 2020.jpg; Spring Bay 2019, Spring Bay 2020",
        "Q1_Mar19.jpg | Q1_Sep-19.jpg; Q1 2019-03, Q1 2019-09",
        "2021/Q1_Mar19.jpg; Q1 2021-03-19",
        "Q1_190314.jpg | Q1_200316.jpg; Q1 2019-03-14, Q1 2020-03-16",
        "Q1_030420.jpg | Q1_140319.jpg; Q1 2020-04-03, Q1 2019-03-14",
        "Q1_201903.jpg | Q1_202003.jpg; Q1 2019-03, Q1 2020-03",
        "Q1 05.09.2019.jpg | Q1 14.03.2019.jpg; Q1 2019-09-05, Q1 2019-03-14",
        "Q1 03-14-19.jpg | Q1 09-05-19.jpg; Q1 2019-03-14, Q1 2019-09-05",
        "Q1_05092019.jpg | Q1_14032019.jpg; Q1 2019-09-05, Q1 2019-03-14",
        "2019/A_100203.jpg | 2020/A_100203.jpg; A_100203 2019, A_100203 2020"
      })
  void datesThatOnlyTheWholeArchiveSettles(String paths, String expected) {
    assertThat(infer(paths).stream().map(guess -> guess.site() + guess.plot() + " " + guess.date()))
        .containsExactly(expected.split(", ", -1));
  }
}
