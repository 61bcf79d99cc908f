package org.coralcensus.tables.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  private static final Provenance MADE = new Provenance("test", Map.of(), Map.of());

  @TempDir Path parent;

  private Path publish(String... files) {
    try (ResultFolder folder = ResultFolder.open(parent.resolve("out"))) {
      Arrays.stream(files).forEach(file -> folder.write(file, file));
      folder.publish(MADE);
      return folder.target();
    }
  }

  @Test
  void publishingReplacesWhatWasOursAndLeavesNoLitter() throws IOException {
    publish("old.csv", "figures/old.svg");
    publish("new.csv");
    assertThat(FileTrees.list(parent)).containsExactly("out/new.csv", "out/provenance.json");
  }

  @Test
  void usersOwnFilesAreKept() throws IOException {
    Files.writeString(publish("figures/old.svg").resolve("figures/mine.txt"), "mine");
    assertThat(FileTrees.list(publish("new.csv")))
        .containsExactly("figures/mine.txt", "new.csv", "provenance.json");
  }

  @Test
  void closingWithoutPublishingChangesNothing() throws IOException {
    Path out = publish("old.csv");
    try (ResultFolder folder = ResultFolder.open(out)) {
      folder.write("new.csv", "");
    }
    assertThat(FileTrees.list(parent)).containsExactly("out/old.csv", "out/provenance.json");
  }

  @Test
  void nextRunFinishesASwapThatWasKilledHalfWay() throws IOException {
    Path work = Files.createDirectory(parent.resolve(".elsewhere"));
    Files.move(publish("new.csv"), work.resolve("ready"));
    Files.move(publish("old.csv", ResultFolder.CACHE + "/kept"), work.resolve("retired"));
    Files.move(work, parent.resolve(".out.work"));
    ResultFolder.open(parent.resolve("out")).close();
    assertThat(FileTrees.list(parent))
        .containsExactly(
            "out/" + ResultFolder.CACHE + "/kept", "out/new.csv", "out/provenance.json");
  }

  @Test
  void forgedRecordCannotDeleteOutsideTheFolder() throws IOException {
    Path victim = Files.writeString(parent.resolve("victim.txt"), "mine");
    Path out = publish("old.csv");
    Files.writeString(out.resolve(Provenance.FILE), MADE.json(List.of("../victim.txt")));
    publish("new.csv");
    assertThat(victim).exists();
  }

  /** A folder in a result's place stands in for a file that Windows holds open. */
  @Test
  void fileThatCannotBeReplacedLeavesAllEarlierResults() throws IOException {
    Path out = publish("a.csv", "gone.csv", "m.csv", "z.csv");
    Files.writeString(out.resolve("a.csv"), "earlier");
    Files.delete(out.resolve("m.csv"));
    Files.writeString(Files.createDirectory(out.resolve("m.csv")).resolve("held"), "");
    List<String> before = FileTrees.list(parent);
    assertThatThrownBy(() -> publish("a.csv", "b.csv", "m.csv", "z.csv"))
        .hasMessageContainingAll("m.csv", "Close it");
    ResultFolder.open(out).close();
    assertThat(FileTrees.list(parent)).isEqualTo(before);
    assertThat(out.resolve("a.csv")).hasContent("earlier");
  }

  @Test
  void fileSystemWithoutLocksStillKeepsASecondRunOut() throws IOException {
    FolderLock.Locking none =
        channel -> {
          throw new IOException("No locks available");
        };
    try (FolderLock first = FolderLock.take(parent.resolve("lock"), none).orElseThrow()) {
      assertThat(first).isNotNull();
      // Another name for the file, since one process never asks twice for the same.
      assertThatThrownBy(() -> FolderLock.take(parent.resolve("./lock"), none))
          .hasMessageContaining("without locks");
    }
    assertThat(parent).isEmptyDirectory();
  }
}
