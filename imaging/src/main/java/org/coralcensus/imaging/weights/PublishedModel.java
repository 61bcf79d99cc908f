package org.coralcensus.imaging.weights;

/**
 * One network's weights as their publisher serves them on Hugging Face.
 *
 * @param repository such as {@code facebook/dinov2-small}
 * @param revision the commit, which never changes
 */
public record PublishedModel(
    String title, String repository, String revision, long bytes, String sha256) {
  public static final String FILE_NAME = "model.safetensors";

  /** Ravi et al. 2024, Apache-2.0. */
  public static final PublishedModel SAM =
      new PublishedModel(
          "SAM 2.1 tiny",
          "facebook/sam2.1-hiera-tiny",
          "de431c4043854a71d8101e17995dfe596bf101a5",
          155_908_064,
          "48c14467e5cf9e51870511feb72c89688e82dd74523142c0538b663e193ac2a7");

  /** Oquab et al. 2024, Apache-2.0. */
  public static final PublishedModel DINO =
      new PublishedModel(
          "DINOv2 small",
          "facebook/dinov2-small",
          "ed25f3a31f01632728cabb09d1542f84ab7b0056",
          88_249_960,
          "ae1e99fcefd534ed978cdeb8326f08030c96e28b7a81ffcbc98a857c84d14be1");

  /** The repository's name without its owner, which is what a clone of it is called. */
  public String folderName() {
    return repository.substring(repository.indexOf('/') + 1);
  }

  /** Where a hub serves the file, below its own address. */
  String address() {
    return "/" + repository + "/resolve/" + revision + "/" + FILE_NAME;
  }
}
