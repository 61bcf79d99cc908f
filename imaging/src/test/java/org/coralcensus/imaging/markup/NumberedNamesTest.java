package org.coralcensus.imaging.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberedNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Porites 1,Porites 2,Acropora_01|Porites,Porites,Acropora",
        "Porites1|Porites",
        "Acropora sp. 2,Acropora sp. 3|Acropora sp. 2,Acropora sp. 3",
        "Porites 1,Porites 1-1,Porites 2|Porites 1,Porites 1,Porites 2",
        "POC1,POC2|POC1,POC2",
        "POC1,POC2,POC3|POC,POC,POC",
        "colony 7,ROI 2|coral,coral",
        "Porites 2 #17|Porites 2"
      })
  void aNumberThatCountsColoniesIsNoPartOfTheTaxon(String names, String taxa) {
    assertThat(colonies(names, Naming.DEFAULT))
        .extracting(ColonyOutline::taxon)
        .containsExactly(taxa.split(",", -1));
  }

  @Test
  void suchNumbersCanBeTags() {
    assertThat(colonies("Porites 1,Acropora 1", new Naming("coral", true)))
        .extracting(ColonyOutline::tag)
        .containsExactly("Porites_1", "Acropora_1");
  }

  @Test
  void aClassFromAListStaysWhole() {
    assertThat(
            Markup.of(List.of(square("").ofClass("Porites 2")), Naming.DEFAULT)
                .colonies()
                .get(0)
                .taxon())
        .isEqualTo("Porites 2");
  }

  private static List<ColonyOutline> colonies(String names, Naming naming) {
    return Markup.of(
            Arrays.stream(names.split(",", -1)).map(NumberedNamesTest::square).toList(), naming)
        .colonies();
  }

  private static Drawing square(String name) {
    return new Drawing(name, name, Shape.Area.of(PixelRegion.box(0, 0, 9, 9)));
  }
}
