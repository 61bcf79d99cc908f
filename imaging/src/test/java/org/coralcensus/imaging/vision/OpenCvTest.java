package org.coralcensus.imaging.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OpenCvTest {
  @Test
  void loadsWithoutGtk() throws IOException {
    Path maps = Path.of("/proc/self/maps");
    assumeTrue(Files.exists(maps), "needs Linux");
    OpenCv.load();
    assertThat(Files.readString(maps)).contains("opencv_java").doesNotContain("highgui", "libgtk");
  }
}
