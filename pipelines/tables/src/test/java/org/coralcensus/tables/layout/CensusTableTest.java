package org.coralcensus.tables.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.coralcensus.demography.census.Outcome.ARRIVAL;
import static org.coralcensus.demography.census.Outcome.DIED;
import static org.coralcensus.demography.census.Outcome.RECRUIT;
import static org.coralcensus.demography.census.Outcome.SURVIVED;
import static org.coralcensus.demography.census.Outcome.UNKNOWN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CensusTableTest {
  @TempDir Path folder;

  static LayoutOptions flags(String... flagsAndValues) {
    Map<String, List<String>> typed = new TreeMap<>();
    for (int i = 0; i < flagsAndValues.length; i += 2) {
      typed
          .computeIfAbsent(flagsAndValues[i], flag -> new ArrayList<>())
          .add(flagsAndValues[i + 1]);
    }
    return LayoutOptions.from(typed);
  }

  /** Rows are separated by " / ". */
  private CensusTable read(String rows, String... flags) throws IOException {
    return CensusTable.read(
        Files.writeString(folder.resolve("t.csv"), rows.replace(" / ", "\n")), flags(flags));
  }

  static List<String> told(CensusTable table) {
    return table.transitions().stream()
        .map(
            t ->
                t.colony()
                    + " "
                    + Numbers.significant(t.size(), 9)
                    + ">"
                    + Numbers.significant(t.sizeNext(), 9)
                    + " "
                    + t.outcome())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "colony,area_cm2,area_next_cm2 / a,2,3 / b,4, / c,,1",
        "Tag,Initial area (mm²),Final area (mm²) / a,200,300 / b,400,0 / c,0,100 / Total,600,400",
        "ID,size_t,size_t+1,surv / a,2,3,TRUE / b,4,NA,FALSE / c,NA,1,NA",
        "id,size,sizeNext,mortality / a,2,3,0 / b,4,,1 / c,,1,0",
        "id,size,size_next,status / a,2,3,alive / b,4,,Dead / c,,1,alive",
        "id,2012,2013 / a,2,3 / b,4,dead / c,,1",
        "id,Area.T2,Area.T1 / a,3,2 / b,,4 / c,1,",
        "colony,date,area_m2 / a,2012-05-01,0.0002 / b,2012-05-03,0.0004 / c,2013-05-01,0.0001 / a,2013-05-02,0.0003",
        "colony,year,area,status / a,2012,2,alive / b,2012,4,alive / a,2013,3,alive / b,2013,,dead / c,2013,1,alive",
        "genet,patch,survey,area / a,1,T10,1.5 / a,2,T10,1.5 / c,1,T10,1 / a,1,T9,2 / b,1,T9,4"
      })
  void everyLayoutTellsTheSameStory(String rows) throws IOException {
    assertThat(told(read(rows))).containsExactly("a 2>3 SURVIVED", "b 4> DIED", "c >1 RECRUIT");
  }

  @Test
  void runsOwnFatesAreHonoured() throws IOException {
    List<Transition> read =
        read("colony,area_cm2,area_next_cm2,survived,fate,flags / a,5,6,1,growth, / b,5,9,1,fusion, / c,5,,1,fusion, / d,5,6,1,growth,cut;angled"
                + " / e,5,,,unknown, / f,5,4,1,unknown, / g,,30,,arrival, / h,,2,,recruit, / i,,2,1,unknown, / j,5,,0,death,")
            .transitions();
    assertThat(read)
        .extracting(Transition::outcome)
        .containsExactly(
            SURVIVED, SURVIVED, SURVIVED, SURVIVED, UNKNOWN, SURVIVED, ARRIVAL, RECRUIT, SURVIVED,
            DIED);
    assertThat(read)
        .filteredOn(Transition::showsGrowth)
        .extracting(Transition::colony)
        .containsExactly("a");
  }

  @Test
  void notSeenIsNotDead() throws IOException {
    assertThat(
            told(
                read(
                    "colony,date,status,area_cm2 / a,2012,alive,2 / a,2013,unseen, / b,2012,unseen, / b,2013,alive,1")))
        .containsExactly("a 2> UNKNOWN", "b > UNKNOWN");
    assertThat(told(read("plot,colony,year,area / P,a,2012,2 / P,a,2013,3 / Q,a,2012,4")))
        .containsExactly("a 2>3 SURVIVED");
    assertThat(told(read("id,H16,H17,H18 / a,2,NA,NA / b,2,2,0")))
        .containsExactly("a 2> UNKNOWN", "b 2> DIED", "b 2>2 SURVIVED");
  }

  @Test
  void colonyThatReturnsWasAliveThroughout() throws IOException {
    CensusTable table = read("id,2012,2013,2014 / a,2,0,4 / b,1,1,1");
    assertThat(told(table)).contains("a 2> SURVIVED", "a >4 SURVIVED").hasSize(4);
    assertThat(table.contradictions()).extracting(Contradiction::lines).containsExactly(List.of(2));
  }

  @Test
  void contradictionsAreCountedWithTheirRowsAndRule() throws IOException {
    CensusTable table = read("colony,size,size_next,survived / a,2,3,0 / b,2,3,1 / b,4,5,1");
    assertThat(told(table)).containsExactly("a 2> DIED", "b 2>3 SURVIVED", "b 4>5 SURVIVED");
    assertThat(table.contradictions())
        .extracting(Contradiction::lines)
        .containsExactly(List.of(2), List.of(4));
    assertThat(table.contradictions().get(0).sentence()).contains("line 2", "counted as dead");
  }

  @Test
  void intervalsHaveLengthsAndSharedNames() throws IOException {
    assertThat(
            read("id,date,area / a,2007-01-01,1 / a,2007-04-02,1 / a,2009-04-01,1").transitions())
        .extracting(Transition::period, Transition::years)
        .containsExactly(
            tuple("2007-01 to 2007-04", 91 / 365.25), tuple("2007-2009", 730 / 365.25));
    assertThat(read("id,H16,H17,H19 / a,1,2,3").transitions())
        .extracting(Transition::period, Transition::years)
        .containsExactly(tuple("H16-H17", 1.0), tuple("H17-H19", 2.0));
  }

  @Test
  void lengthAndWidthGiveAnEllipse() throws IOException {
    CensusTable table = read("id,year,length_mm,width_mm / a,2007,40,20 / a,2008,40,40");
    assertThat(table.transitions().get(0).size()).isCloseTo(Math.PI * 2 * 1, within(1e-12));
    assertThat(table.unit()).isEqualTo(SizeUnit.AREA);
  }

  @Test
  void flagsMapWhatIsNotRecognised() throws IOException {
    String rows = "Nr,Riff,vorher,nachher,Zustand / a,Nord,2,3,gut / b,Nord,4,,tot / c,Süd,1,1,gut";
    assertThatThrownBy(() -> read(rows)).hasMessageContainingAll("--column size=NAME", "vorher");
    CensusTable table =
        read(
            rows,
            "column",
            "colony=Nr",
            "column",
            "size=vorher",
            "column",
            "size_next=nachher",
            "column",
            "fate=Zustand",
            "code",
            "gut=alive",
            "code",
            "tot=dead",
            "unit",
            "dm2",
            "by",
            "Riff",
            "where",
            "Riff!=Süd");
    assertThat(told(table)).containsExactly("a 200>300 SURVIVED", "b 400> DIED");
    assertThat(table.transitions()).extracting(Transition::group).containsOnly("Nord");
  }

  @Test
  void mistakesNameTheirRemedy() {
    String rows = "id,era,size,size_next,fate / a,past,2,3,eaten";
    assertThatThrownBy(() -> read(rows)).hasMessageContainingAll("line 2", "\"eaten\"", "--code");
    assertThatThrownBy(() -> read(rows, "column", "colny=id"))
        .hasMessageContaining("Did you mean colony");
    assertThatThrownBy(() -> read(rows, "where", "era=psat"))
        .hasMessageContaining("nearest value is \"past\"");
    assertThatThrownBy(() -> read("id,size,size_next / a,-0.3,1")).hasMessageContaining("negative");
  }

  @Property(seed = "31", tries = 40)
  void wideLongAndTransitionTablesOfOneCensusAgree(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    var wide = new CsvWriter("id", "area_2010", "area_2011", "area_2012", "area_2013");
    var narrow = new CsvWriter("id", "year", "area");
    var pairs = new CsvWriter("id", "year", "area", "area_next");
    for (int colony = 0; colony < 12; colony++) {
      int first = colony == 0 ? 0 : random.nextInt(4);
      int last = colony == 0 ? 3 : first + random.nextInt(4 - first);
      double[] areas =
          IntStream.range(0, 4)
              .mapToDouble(
                  year -> year < first || year > last ? Double.NaN : 1 + random.nextInt(999) / 8.0)
              .toArray();
      wide.row(colony, areas[0], areas[1], areas[2], areas[3]);
      for (int year = 0; year < 4; year++) {
        if (areas[year] > 0) {
          narrow.row(colony, 2010 + year, areas[year]);
        }
        if (year < 3) {
          pairs.row(colony, 2010 + year, areas[year], areas[year + 1]);
        }
      }
    }
    Path file = Files.createTempFile("census", ".csv");
    List<List<String>> stories = new ArrayList<>();
    for (CsvWriter table : List.of(pairs, wide, narrow)) {
      stories.add(
          told(CensusTable.read(Files.writeString(file, table.text()), LayoutOptions.DETECT)));
    }
    Files.delete(file);
    assertThat(stories).containsOnly(stories.get(0));
  }
}
