package org.coralcensus.imports.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.PhotoRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyInitTest {
  @TempDir Path folder;

  private void photo(String path) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    ImageIO.write(
        new BufferedImage(8, 8, BufferedImage.TYPE_3BYTE_BGR),
        "jpeg",
        folder.resolve(path).toFile());
  }

  @Test
  void litterResultsAndRawTwinsAreNotListed() throws IOException {
    for (String path :
        List.of(
            "2013/Q #1.JPG",
            "2013/Q #1.CR2",
            "2013/._Q2.jpg",
            "2013/Thumbs.db",
            "results/crop.jpg",
            "__MACOSX/a.jpg")) {
      photo(path);
    }
    StudyInit.run(folder, folder);
    assertThat(PhotoList.read(PhotoList.in(folder)).rows())
        .extracting(PhotoRow::photo, PhotoRow::plot)
        .containsExactly(tuple("2013/Q #1.JPG", "Q #1"));
    assertThat(folder.resolve("coralcensus.toml")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "x-UTF-16LE-BOM"})
  void secondRunKeepsEveryEditAndAddsNewPhotosInTheSameManner(String encoding) throws IOException {
    photo("2013/Q1.jpg");
    photo("2013/blurred.jpg");
    StudyInit.run(folder, folder);
    byte[] edited =
        "Date;Plot;Photo;Notes\r\n18.05.2013;Récif;2013\\Q1.jpg;mine"
            .getBytes(Charset.forName(encoding));
    Path list = Files.write(folder.resolve("photos.csv"), edited);
    Path settings = Files.writeString(folder.resolve("coralcensus.toml"), "# mine");
    photo("2014/Q1.jpg");

    StudyInit.run(folder, folder);

    assertThat(Files.readAllBytes(list)).startsWith(edited);
    assertThat(PhotoList.read(list).rows())
        .extracting(PhotoRow::photo, PhotoRow::plot)
        .containsExactly(tuple("2013/Q1.jpg", "Récif"), tuple("2014/Q1.jpg", "Q1"));
    assertThat(settings).hasContent("# mine");
  }

  @Test
  void archiveIsUntouchedWhenTheStudyIsElsewhere() throws IOException {
    photo("archive/2013/Q1.jpg");
    Path study = folder.resolve("study");
    StudyInit.run(folder.resolve("archive"), study);

    assertThat(folder.resolve("archive").toFile().list()).containsExactly("2013");
    assertThat(PhotoList.read(PhotoList.in(study)).rows())
        .extracting(PhotoRow::photo)
        .containsExactly("../archive/2013/Q1.jpg");
    assertThat(StudyInit.run(folder.resolve("archive"), study).done())
        .singleElement()
        .asString()
        .startsWith("No new photos");
  }

  @Test
  void truncatedPhotoIsListedAndNamed() throws IOException {
    Files.write(folder.resolve("Q1_2013.jpg"), new byte[] {-1, (byte) 0xd8, -1});
    assertThat(StudyInit.run(folder, folder).doubts())
        .anyMatch(doubt -> doubt.contains("Q1_2013.jpg: is truncated"));
    assertThat(PhotoList.read(PhotoList.in(folder)).rows()).hasSize(1);
  }
}
