package org.coralcensus.imports.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.PhotoRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MadinImportTest {
  @TempDir Path folder;

  @Test
  void madinsFilesGiveAColonyItsSpeciesAndItsPlate() throws IOException {
    Files.writeString(folder.resolve("AC12_F7.ol"), "0 0\n40 0\n40 40\n0 40");
    Files.writeString(folder.resolve("AC12_F7.lm"), "50 50\n70 50\n70 70\n50 70");
    Files.writeString(folder.resolve("AC12_F7.sq"), "16");
    MadinImport.run(folder, folder.resolve("study"), Map.of("F7", "2013-11-16"));
    PhotoRow row = PhotoList.read(folder.resolve("study/photos.csv")).rows().get(0);
    assertThat(List.of(row.colony(), row.taxon(), row.dateAsWritten()))
        .containsExactly("AC12", "AC", "2013-11-16");
    assertThat(DrawingFile.read(folder.resolve("study").resolve(row.outlines())).drawings())
        .extracting(Drawing::name)
        .containsExactly("", "plate 10 cm");
  }
}
