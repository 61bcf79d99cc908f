package org.coralcensus.tables.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coralcensus.demography.census.Outcome.ARRIVAL;
import static org.coralcensus.demography.census.Outcome.DIED;
import static org.coralcensus.demography.census.Outcome.RECRUIT;
import static org.coralcensus.demography.census.Outcome.SURVIVED;
import static org.coralcensus.demography.census.Outcome.UNKNOWN;
import static org.coralcensus.tables.layout.CensusTableTest.flags;
import static org.coralcensus.tables.layout.CensusTableTest.told;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Miniatures of habits that published tables have. The right answers can be counted by eye. */
class PublishedHabitsTest {
  private static final String LINKED =
      "Site,Date,Spec_Code,ColonyID,PatchID,Bac,For,Shape_Area / Bay,2020-06-01,POSP, ,1, ,11,0.0100 / Bay,2020-06-01,POSP, ,2, ,\"12,13\",0.0300"
          + " / Bay,2020-06-01,PMEA, ,3, ,14,0.0020 / Bay,2020-06-01,PMEA, ,4, ,14,0.0030 / Bay,2020-06-01,PMEA, ,5, ,-99,0.0010 / Bay,2021-06-01,POSP, ,11,1, ,0.0120"
          + " / Bay,2021-06-01,POSP, ,12,2, ,0.0150 / Bay,2021-06-01,POSP, ,13,2, ,0.0080 / Bay,2021-06-01,PMEA, ,14,\"3,4\", ,0.0070 / Bay,2021-06-01,PMEA, ,15,-99, ,0.0004";
  private static final String HEALTH =
      "Site,Fan.number,State.T1,Area.T1,State.T2,Area.T2,State.T3,Area.T3 / N,7,H,120,H,140,B,131 / N,9,B,60,W,41,D,NA / N,12,H,15,H,22,H,30";

  @TempDir Path folder;

  private CensusTable read(String rows, String... flags) throws IOException {
    return read(rows, flags(flags));
  }

  private CensusTable read(String rows, LayoutOptions options) throws IOException {
    return CensusTable.read(
        Files.writeString(folder.resolve("t.csv"), rows.replace(" / ", "\n")), options);
  }

  private static Map<Outcome, Long> counts(CensusTable table) {
    return table.transitions().stream()
        .collect(Collectors.groupingBy(Transition::outcome, Collectors.counting()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Tag,Year_t,Height_t,Year_t1,Survival_t1,Height_t1 / a,2020,10,2021,1,12 / b,2020,20,2021,1,NA / c,2020,8,2021,0,NA / d,2020,16,2021,NA,NA",
        "Tag,size,size2,dead2 / a,10,12,0 / b,20,,0 / c,8,,1 / d,16,,",
        "Tag,size_2020,size_2021,mort_2021 / a,10,12,no / b,20,,no / c,8,,yes / d,16,,",
        "Tag,size_t0,size_t1,status_t1 / a,10,12,alive / b,20,,alive / c,8,,dead / d,16,,"
      })
  void fateColumnWithTheEndingOfTheNextSizeIsTheIntervals(String rows) throws IOException {
    assertThat(told(read(rows)))
        .containsExactly("a 10>12 SURVIVED", "b 20> SURVIVED", "c 8> DIED", "d 16> UNKNOWN");
  }

  @Test
  void fateColumnThatWasNotUnderstoodIsAWarning() throws IOException {
    assertThat(read("id,size,size_next,whole_colony_mortality / a,1,,0").contradictions())
        .anyMatch(found -> found.sentence().contains("whole_colony_mortality may hold them"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Year,ID,height,Year.1,ID.1,height.1,Year.2,ID.2,height.2 / 2020,a,10,2021,a,12,2022,a,13 / 2020,b,4,2021,b,NA,2022,b,NA",
        "ID,height,height2,height3 / a,10,12,13 / b,4,,",
        "ID,size_t,size_t1,size_t2 / a,10,12,13 / b,4,,",
        "Year;ID;height;Year;ID;height;Year;ID;height / 2020;b;4;2021;a;12;2022;a;13 / 2020;a;10;;;;;;",
        "Year,ID,height,Year.1,ID.1,height.1,Year.2,ID.2,height.2 / 2020,b,4,2021,a,12,2022,a,13 / 2020,a,10,,,,,,",
        "2020,,,2021,,,2022, / ID,height,,ID,height,,ID,height / b,4,,a,12,,a,13 / a,10,,,,,,",
        ",2020,,2021,,2022, / ID,height,notes,height,notes,height,notes / a,10,x,12,x,13,x / b,4,x,,x,,x"
      })
  void firstSurveyAndBlocksSideBySideAreRead(String rows) throws IOException {
    assertThat(told(read(rows)))
        .containsExactly("a 10>12 SURVIVED", "a 12>13 SURVIVED", "b 4> DIED");
  }

  @Test
  void adultsThatWereTaggedLateAreWarnedOfAndCanBeSetApart() throws IOException {
    String rows = "colony,area_2020,area_2021 / 1,100,110 / 2,240,250 / 3,55,0 / 7,,380 / 10,,4";
    assertThat(read(rows).sentences())
        .anyMatch(sentence -> sentence.contains("--recruit-limit SIZE"));
    CensusTable limited = read(rows, "recruit-limit", "20");
    assertThat(counts(limited)).containsEntry(RECRUIT, 1L).containsEntry(ARRIVAL, 1L);
    assertThat(limited.contradictions()).isEmpty();
  }

  @Test
  void survivalIntoAMissedSurveyIsUnknownEvenForThoseFoundAgain() throws IOException {
    assertThat(
            read("colony,area_2020,area_2021,area_2022 / 1,50,55,60 / 3,52,0, / 5,48,,58 / 7,51,,")
                .transitions())
        .filteredOn(row -> row.period().equals("2020-2021"))
        .extracting(Transition::outcome)
        .containsExactly(SURVIVED, DIED, UNKNOWN, UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Spec_Code", "SpeciesCod", "Scientific", "sp_code"})
  void speciesCodeIsTheTaxon(String name) throws IOException {
    assertThat(
            read("colony," + name + ",area,area_next / 1,POSP,10,12 / 3,PMEA,30,45").transitions())
        .extracting(Transition::group)
        .containsExactly("POSP", "PMEA");
  }

  @Test
  void unknownWordsAreListedAtOnceAndTheirColumnsCanBeSetAside() throws IOException {
    assertThatThrownBy(() -> read(HEALTH, "code", "H=alive"))
        .hasMessageContaining("\"B\"")
        .hasMessageContaining("\"W\"");
    CensusTable table = read(HEALTH, "column", "status=none");
    assertThat(counts(table)).isEqualTo(Map.of(SURVIVED, 5L, DIED, 1L));
    assertThat(table.transitions()).extracting(Transition::colony).containsOnly("7", "9", "12");
  }

  @Test
  void patchesJoinedByLinksAreOneColony() throws IOException {
    assertThatThrownBy(() -> read(LINKED))
        .hasMessageContaining("ColonyID is empty")
        .hasMessageContaining("link_next=");
    for (CensusTable table :
        List.of(
            read(LINKED, "column", "link=Bac"),
            read(LINKED, "column", "link_next=For"),
            read(LINKED, "column", "link=Bac", "column", "link_next=For"))) {
      assertThat(told(table))
          .map(row -> row.replaceFirst(".* line \\d+ ", ""))
          .containsExactlyInAnyOrder(
              "100>120 SURVIVED", "300>230 SURVIVED", "50>70 SURVIVED", "10> DIED", ">4 RECRUIT");
      assertThat(table.transitions())
          .filteredOn(Transition::showsGrowth)
          .extracting(row -> row.details().end().patches().size())
          .containsExactly(1, 2, 1);
    }
  }

  @Test
  void signsOfAMisreadTableAreWarnings() throws IOException {
    assertThat(read(LINKED, "column", "colony=PatchID").sentences())
        .anyMatch(sentence -> sentence.startsWith("No id occurs in two surveys"));
    String named =
        "id,taxon,area,area_next / 1,a,1e-7, / 2,b,2, / 3,c,3, / 4,d,4, / 5,e,5, / 6,f,6,";
    assertThat(String.join(" ", read(named).sentences()))
        .contains("impossible", "nearly as many as colonies", "Every colony died");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id;size;size_next;Temp / a;1;2;26,5 / a;2;3;27",
        "id,year,size,temp / a,2020,1,26.5 / a,2021,2,27.0 / a,2022,3,28",
        "id,size_2020,size_2021,size_2022,temp_2020,temp_2021,temp_2022 / a,1,2,3,26.5,27,28"
      })
  void covariatesAreThoseOfTheIntervalsStart(String rows) throws IOException {
    assertThat(read(rows, flags().withCovariates(List.of("temp", "absent"))).transitions())
        .extracting(row -> row.details().covariates())
        .containsExactly(Map.of("temp", "26.5"), Map.of("temp", "27"));
  }
}
