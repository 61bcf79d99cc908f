package org.coralcensus.imaging.weights;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.UserCache;

/** A folder of pretrained weights, laid out as {@code dinov2-small/model.safetensors}. */
public final class Weights {
  /** The variable that names a folder of the user's, in place of the cache. */
  public static final String VARIABLE = "CORALCENSUS_WEIGHTS";

  private final Path folder;
  private final List<PublishedModel> models;
  private final Map<String, String> environment;
  private final Set<PublishedModel> verified = ConcurrentHashMap.newKeySet();

  /** The environment gives the hub's address and the proxies. */
  public Weights(Path folder, List<PublishedModel> models, Map<String, String> environment) {
    this.folder = folder;
    this.models = List.copyOf(models);
    this.environment = Map.copyOf(environment);
  }

  /** Both networks, in the folder that {@link #VARIABLE} names, or else in the user's cache. */
  public static Weights standard() {
    String named = System.getenv().getOrDefault(VARIABLE, "");
    return in(named.isBlank() ? UserCache.folder("weights") : Path.of(named));
  }

  public static Weights in(Path folder) {
    return new Weights(folder, List.of(PublishedModel.SAM, PublishedModel.DINO), System.getenv());
  }

  public Path folder() {
    return folder;
  }

  public List<PublishedModel> models() {
    return models;
  }

  public Path fileOf(PublishedModel model) {
    return folder.resolve(model.folderName()).resolve(PublishedModel.FILE_NAME);
  }

  /** Whether every file is there at its full size. Quick, since no file is read. */
  public boolean arePresent() {
    return bytesToFetch() == 0;
  }

  public long bytesToFetch() {
    return models.stream().filter(m -> !isFullSize(m)).mapToLong(PublishedModel::bytes).sum();
  }

  private boolean isFullSize(PublishedModel model) {
    return fileOf(model).toFile().length() == model.bytes();
  }

  /** The model's file, once its SHA-256 is seen to be the publisher's. */
  public Path verifiedFileOf(PublishedModel model) {
    Path file = fileOf(model);
    if (!Files.exists(file)) {
      throw new InputException(file, "is missing", "Run `coralcensus weights` to fetch it");
    }
    if (!isSound(model)) {
      throw new InputException(
          file,
          "is damaged, or is not the published " + model.title(),
          "Run `coralcensus weights` to fetch it again");
    }
    return file;
  }

  private boolean isSound(PublishedModel model) {
    if (!verified.contains(model) && isFullSize(model) && matches(fileOf(model), model)) {
      verified.add(model);
    }
    return verified.contains(model);
  }

  /** Fetches the files that do not exist. One that does is never touched, even if damaged. */
  public void fetchMissing(DownloadProgress progress) {
    models.stream().filter(m -> !Files.exists(fileOf(m))).forEach(m -> download(m, progress));
  }

  /**
   * Fetches whatever is missing or damaged, going on from where an earlier try stopped. A damaged
   * file is kept, with {@code .damaged} added to its name.
   *
   * @throws InputException with the cause and the remedy, also when the thread is interrupted
   */
  public void fetch(DownloadProgress progress) {
    models.stream().filter(m -> !isSound(m)).forEach(m -> download(m, progress));
  }

  private void download(PublishedModel model, DownloadProgress progress) {
    Path file = fileOf(model);
    Path part = file.resolveSibling(PublishedModel.FILE_NAME + ".part");
    try {
      Files.createDirectories(folder.resolve(model.folderName()));
      try (var turn =
          FileChannel.open(
              file.resolveSibling(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        // Programs that start together take turns, and the later one finds the file there.
        turn.lock();
        if (isSound(model)) {
          return;
        }
        new HubDownload(model, environment).complete(part, progress);
        if (!matches(part, model)) {
          Files.delete(part);
          throw new InputException(
              file,
              "arrived damaged: its SHA-256 is not that of the published " + model.title(),
              "Try again, and check HF_ENDPOINT and the proxy if it happens again");
        }
        if (Files.exists(file)) {
          Files.move(
              file,
              file.resolveSibling(PublishedModel.FILE_NAME + ".damaged"),
              StandardCopyOption.REPLACE_EXISTING);
        }
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        verified.add(model);
      }
    } catch (OverlappingFileLockException e) {
      throw new InputException(file, "is being fetched already", "Wait for that to finish")
          .because(e);
    } catch (IOException e) {
      throw new InputException(
              file,
              "cannot be written (" + e.getMessage() + ")",
              "Set " + VARIABLE + " to a folder that has room and that you may write to")
          .because(e);
    }
  }

  private static boolean matches(Path file, PublishedModel model) {
    try (InputStream bytes = Files.newInputStream(file);
        var digesting = new DigestInputStream(bytes, MessageDigest.getInstance("SHA-256"))) {
      digesting.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digesting.getMessageDigest().digest()).equals(model.sha256());
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
