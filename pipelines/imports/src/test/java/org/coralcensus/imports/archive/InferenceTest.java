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
}
