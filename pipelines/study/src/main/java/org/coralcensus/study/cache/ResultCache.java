package org.coralcensus.study.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.coralcensus.tables.results.FileTrees;
import org.coralcensus.tables.results.ResultFolder;
import org.coralcensus.tables.results.Sha256;

/**
 * Finished work inside a results folder, filed under the hash of everything that it depends on. An
 * entry is written whole or not at all, so any number of processes may fill one cache.
 */
public final class ResultCache {
  private final Path results;

  public ResultCache(Path results) {
    this.results = results.toAbsolutePath().normalize();
  }

  /** The key of work that depends on these things, and on this build of the program. */
  public static String key(Object... inputs) {
    return Sha256.of(Build.fingerprint() + Arrays.deepToString(inputs)).substring(0, 32);
  }

  public Optional<Bundle> read(String key) {
    return Bundle.read(file(key));
  }

  public void write(String key, Bundle bundle) {
    bundle.write(file(key));
  }

  /** Deletes everything else, so that the folder depends on the inputs and not on its history. */
  public void keepOnly(Set<String> keys) {
    Path folder = results.resolve(ResultFolder.CACHE);
    try {
      for (String name : FileTrees.list(folder)) {
        if (!keys.contains(name.replaceFirst("\\.zip$", ""))) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
    } catch (IOException e) {
      throw ResultFolder.unwritable(folder, e);
    }
  }

  private Path file(String key) {
    return FileTrees.inside(results, ResultFolder.CACHE + "/" + key + ".zip");
  }
}
