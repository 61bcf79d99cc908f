package org.coralcensus.fiji.install;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.coralcensus.imaging.files.FileNames;

/**
 * ONNX Runtime's jar, cut down to one platform. As published it holds five, and 150 MB of debugging
 * symbols.
 */
final class RuntimeJar {
  private static final String NATIVES = "ai/onnxruntime/native/";

  /** From the name that OpenCV's jar gives a platform to the one that ONNX Runtime does. */
  private static final Map<String, String> PLATFORMS =
      Map.of(
          "linux-x86_64", "linux-x64",
          "linux-arm64", "linux-aarch64",
          "macosx-x86_64", "osx-x64",
          "macosx-arm64", "osx-aarch64",
          "windows-x86_64", "win-x64");

  private RuntimeJar() {}

  static boolean is(Path jar) {
    return FileNames.name(jar).startsWith("onnxruntime-");
  }

  /** Keeps the libraries for whichever platform the other jars were chosen for. */
  static byte[] slimmed(Path jar, List<Path> others) {
    List<String> wanted =
        PLATFORMS.entrySet().stream()
            .filter(
                p -> others.stream().anyMatch(o -> FileNames.name(o).endsWith(p.getKey() + ".jar")))
            .map(platform -> NATIVES + platform.getValue() + "/")
            .toList();
    var bytes = new ByteArrayOutputStream();
    try (var whole = new ZipFile(jar.toFile());
        var slim = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(whole.entries())) {
        String name = entry.getName();
        boolean library = wanted.stream().anyMatch(name::startsWith) && !name.contains(".dSYM");
        if (library || !name.startsWith(NATIVES)) {
          try (InputStream in = whole.getInputStream(entry)) {
            PluginJar.put(slim, name, in.readAllBytes());
          }
        }
      }
    } catch (IOException e) {
      throw FileNames.unreadable(jar, e);
    }
    return bytes.toByteArray();
  }
}
