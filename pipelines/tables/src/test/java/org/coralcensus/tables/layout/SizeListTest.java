package org.coralcensus.tables.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SizeListTest {
  @TempDir Path folder;

  private SizeList read(String text) throws IOException {
    return SizeList.read(
        List.of(Files.writeString(folder.resolve("Results.csv"), text)), LayoutOptions.DETECT);
  }

  @Test
  void eachImageIsScaledByItsOwnLine() throws IOException {
    String results =
        """
         ,Label,Area,Length
        1,a.jpg:scale 10 cm,101,100
        2,a.jpg:Porites,2000,0
        3,b.jpg:Porites,2000,0
        4,b.jpg:scale 5cm-1,101,100
        5,b.jpg:frame 50x25 cm,500000,0
        6,Mean,1050,50
        """;
    assertThat(read(results).all()).containsExactly(new double[] {20, 5}, within(1e-9));
  }

  @Test
  void calibratedResultsAreTakenAsTheyAre() throws IOException {
    assertThat(read(" \tArea\tMean\n1\t12.500\t90\n2\t3.250\t80\n").all())
        .containsExactly(12.5, 3.25);
  }

  @Test
  void sizesAreGroupedByTaxonWithoutTheDead() throws IOException {
    SizeList list =
        read("species,area_mm2,status\nB,100,alive\nA,200,alive\nA,300,dead\nA,,alive\n");
    assertThat(list.byGroup()).containsOnlyKeys("A", "B");
    assertThat(list.all()).containsExactly(2, 1);
  }
}
