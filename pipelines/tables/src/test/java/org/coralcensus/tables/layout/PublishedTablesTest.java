package org.coralcensus.tables.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedTablesTest {
  private static CensusTable read(String file, String... flags) {
    return CensusTable.read(SharedData.path("tables/" + file), CensusTableTest.flags(flags));
  }

  /** The counts are R's, on the tables as their authors saved them. */
  @ParameterizedTest
  @CsvSource({
    "gorgonian-colonies/Gorgonian_raw_data.csv,        4110,  551, 173",
    "noaa/MARAMP22_ColonyTransitions.csv,               487, 1066, 645",
    "noaa/MARAMP22_VitalRates_colonylevel_CLEAN.csv,    487, 1066, 645",
    "noaa/MARAMP22_VitalRates_06-24-2024.csv,           487, 1066, 645",
    "su/tracked.csv,                                     65,    7,  11",
    "madin/rspb20170053supp2.csv,                       980,    0,   0",
    "madin/tidy.csv,                                    980,    0,   0",
    "elahi/tidy_growth.csv,                             155,    0,   0",
    "elahi/tidy_survival.csv,                             0,   38,   0",
    "elahi/bael_survivalData.csv,                       190,   38,   0"
  })
  void growthDeathsAndRecruits(String file, long grew, long died, long recruited) {
    List<Transition> read = read(file).transitions();
    assertThat(
            List.of(
                read.stream().filter(Transition::showsGrowth).count(),
                read.stream().filter(t -> t.showsSurvival() && t.outcome() == Outcome.DIED).count(),
                read.stream().filter(t -> t.outcome() == Outcome.RECRUIT).count()))
        .containsExactly(grew, died, recruited);
  }

  @ParameterizedTest
  @CsvSource({
    "gorgonian-wide/Medes.csv,WIDE",
    "elahi/bael_ipmData.csv,CENSUS",
    "elahi/bael_histoData.csv,TRANSITIONS",
    "elahi/bael_growthData.csv,TRANSITIONS"
  })
  void layoutAndIntervalsAreRecognised(String file, TableLayout layout) {
    CensusTable table = read(file);
    assertThat(table.layout()).isEqualTo(layout);
    assertThat(table.transitions()).allMatch(t -> t.years() > 0.9 && t.years() < 3.2);
  }

  @Test
  void gorgonianContradictionsAreThoseThatRFinds() {
    assertThat(read("gorgonian-colonies/Gorgonian_raw_data.csv").contradictions())
        .extracting(found -> found.lines().size())
        .startsWith(98, 42, 211);
  }

  @Test
  void noaaPatchesSumToTheAuthorsTransitions() {
    ToDoubleFunction<String> total =
        file ->
            read("noaa/MARAMP22_" + file).transitions().stream()
                .filter(Transition::showsGrowth)
                .mapToDouble(t -> t.sizeNext() / t.size())
                .sum();
    assertThat(total.applyAsDouble("VitalRates_06-24-2024.csv"))
        .isCloseTo(total.applyAsDouble("ColonyTransitions.csv"), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "su/sizes.csv,350",
    "elahi/bael_recruitSizeData.csv,71",
    "elahi/bael area volume.csv,50"
  })
  void sizeLists(String file, int count) {
    assertThat(
            SizeList.read(List.of(SharedData.path("tables/" + file)), LayoutOptions.DETECT).all())
        .hasSize(count);
  }

  /** The count is grep's, of the labels that start with Pa. */
  @Test
  void folderOfImageJResults() {
    List<Path> folder = List.of(SharedData.path("photos/imagej-results"));
    assertThatThrownBy(() -> SizeList.read(folder, LayoutOptions.DETECT))
        .hasMessageContainingAll("pixels", "--scale-length");
    assertThat(SizeList.read(folder, CensusTableTest.flags("scale-length", "10cm")).all())
        .hasSize(114);
  }
}
