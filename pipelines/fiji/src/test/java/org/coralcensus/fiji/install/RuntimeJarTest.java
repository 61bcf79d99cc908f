package org.coralcensus.fiji.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuntimeJarTest {
  @Test
  void onlyOnePlatformsLibrariesAreKeptWithoutTheirSymbols(@TempDir Path folder)
      throws IOException {
    List<String> kept =
        List.of("ai/onnxruntime/OrtSession.class", "ai/onnxruntime/native/osx-aarch64/lib.dylib");
    Path jar = folder.resolve("onnxruntime-1.jar");
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name :
          List.of(
              kept.get(0),
              kept.get(1),
              kept.get(1) + ".dSYM/Info",
              "ai/onnxruntime/native/osx-x64/lib.dylib")) {
        PluginJar.put(zip, name, new byte[1]);
      }
    }

    Files.write(jar, RuntimeJar.slimmed(jar, List.of(Path.of("opencv-4-macosx-arm64.jar"))));

    try (var slim = new ZipFile(jar.toFile())) {
      assertThat(slim.stream().map(ZipEntry::getName)).isEqualTo(kept);
    }
  }
}
