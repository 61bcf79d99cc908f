package org.coralcensus.study.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.OptionalDouble;
import org.coralcensus.tables.grid.TableDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhotoListTest {
  @TempDir Path study;

  private PhotoList read(String text) throws IOException {
    Files.writeString(study.resolve("Photos.CSV"), text);
    return PhotoList.read(PhotoList.in(study));
  }

  @Test
  void listFromAGermanSpreadsheetOnWindows() throws IOException {
    PhotoList list =
        read("\ufeffPhoto;Plot;Date;mm per px\r\n.\\2013\\Q #1.JPG;Q1;18.05.2013;1,275\r\n");
    assertThat(list.rows())
        .containsExactly(
            new PhotoRow(
                2,
                "2013/Q #1.JPG",
                "",
                "Q1",
                "",
                LocalDate.of(2013, 5, 18),
                TableDate.Precision.DAY,
                "",
                OptionalDouble.of(1.275),
                "",
                "",
                "",
                Map.of()));
  }

  @Test
  void badRowCostsOnlyItself() throws IOException {
    PhotoList list =
        read(
            "photo,plot,date\na.jpg,Q1,2013\nb.jpg,Q1,soon\nc.jpg,,2014\na.jpg,Q2,2015\nd,e.jpg,Q1,2016\nf.jpg,Q1,2017");
    assertThat(list.rows()).extracting(PhotoRow::photo).containsExactly("a.jpg", "f.jpg");
    assertThat(list.rejected()).extracting(PhotoList.Rejected::line).containsExactly(3, 4, 5, 6);
    assertThat(list.rejected().get(0).reason()).contains("line 3", "\"soon\" is not a date");
  }

  @Test
  void outlinesNeedNoPhotoAndTaggedColoniesNoPlot() throws IOException {
    PhotoList list =
        read("photo,colony,date,outlines,mm_per_px\n,12,1922,a.geojson,1000\nb.jpg,12,1923,,");
    assertThat(list.rows()).extracting(PhotoRow::name).containsExactly("a.geojson", "b.jpg");
  }

  @Test
  void mistypedColumnIsPointedOut() throws IOException {
    assertThat(read("photo,plot,date,lense,notes\na.jpg,Q1,2013,a.yml,").warnings())
        .singleElement()
        .asString()
        .contains("Did you mean \"lens\"");
  }

  @Test
  void pathIsFoundInAnotherCase() throws IOException {
    Path photo = Files.createFile(Files.createDirectory(study.resolve("Reef")).resolve("Q1.JPG"));
    assertThat(Files.isSameFile(PhotoList.locate(study, "reef/q1.jpg"), photo)).isTrue();
  }

  @Test
  void aColumnThatLooksLikeAScaleIsNamed(@TempDir Path folder) throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("photos.csv"),
            "photo,plot,date,Pixels per cm,depth\nQ1.jpg,Q1,2019,20,5\n");
    assertThat(PhotoList.read(list).warnings())
        .singleElement()
        .asString()
        .contains("Pixels per cm", "mm_per_px");
  }
}
