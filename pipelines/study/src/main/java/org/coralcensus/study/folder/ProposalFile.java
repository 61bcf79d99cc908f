package org.coralcensus.study.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.tables.results.Sha256;
import org.coralcensus.tracking.census.Doubt;

/**
 * A photo's machine-made outlines, which are kept apart from people's until someone accepts them.
 * They are in stored pixels. A colony that looks dead is a point, so that nothing measures it.
 */
public record ProposalFile(Path path, List<Drawing> proposals) {
  /** Sources: in this file; once accepted; and in a run that takes proposals unseen. */
  public static final String PROPOSED = "proposal";

  public static final String ACCEPTED = "accepted-proposal";
  public static final String UNREVIEWED = "unreviewed-proposal";

  /** The source of a proposal that was turned down. It stays, so that it is not proposed again. */
  public static final String REJECTED = "rejected-proposal";

  /** The property that tells how a proposal came about: one of the four values below. */
  public static final String ORIGIN = "origin";

  public static final String CARRIED = "carried";
  public static final String ABSENT = "absent";
  public static final String NEW = "new";

  /** Found by the classifier alone, with no year to carry from. Such a list misses colonies. */
  public static final String UNGUIDED = "unguided";

  /** The property that gives an absent colony's radius. */
  public static final String RADIUS_PX = "radius_px";

  /** The property that holds {@link Condition#words}. */
  public static final String CONDITION = "condition";

  /** The property that gives an entry's format. The first version wrote none. */
  public static final String VERSION = "proposal_version";

  public static final String CURRENT_VERSION = "2";

  /** What reports say of a run that took proposals unseen. */
  public static final String NOTICE =
      "This run counts machine-made outlines that nobody has reviewed (--use-proposals). They understate growth, and can miss deaths and recruits.";

  private static final String ENDING = ".proposals.geojson";
  private static final String FOLDER = "proposals";

  public ProposalFile {
    proposals = List.copyOf(proposals);
  }

  /** A row's proposals: none, and the place for them, if it has no such file yet. */
  public static ProposalFile of(Study study, PhotoRow row) {
    return existing(study, row)
        .map(file -> read(file))
        .orElseGet(
            () ->
                new ProposalFile(
                    beside(study, row)
                        .filter(file -> study.mayWrite(file))
                        .orElse(apart(study, row)),
                    List.of()));
  }

  private static ProposalFile read(Path file) {
    List<Drawing> entries = DrawingFile.read(file).drawings();
    for (Drawing entry : entries) {
      if (!entry.properties().getOrDefault(VERSION, CURRENT_VERSION).equals(CURRENT_VERSION)) {
        throw new InputException(
            file, entry.id(), "was written by a later Coral Census", "Install that version");
      }
    }
    return new ProposalFile(file, entries);
  }

  public static Optional<Path> existing(Study study, PhotoRow row) {
    return row.photo().isEmpty()
        ? Optional.empty()
        : Stream.concat(Stream.of(apart(study, row)), beside(study, row).stream())
            .filter(Files::exists)
            .findFirst();
  }

  private static Optional<Path> beside(Study study, PhotoRow row) {
    return study.photoOf(row).map(photo -> photo.resolveSibling(FileNames.stem(photo) + ENDING));
  }

  /** For photos in a read-only archive, or outside the study. */
  private static Path apart(Study study, PhotoRow row) {
    String stem = FileNames.stem(Path.of(row.photo()));
    return study
        .folder()
        .resolve(FOLDER)
        .resolve(stem + "-" + Sha256.of(row.photo()).substring(0, 8) + ENDING);
  }

  /** Those that nobody has accepted or rejected. */
  public List<Drawing> pending() {
    return proposals.stream()
        .filter(p -> !p.source().equals(ACCEPTED) && !p.source().equals(REJECTED))
        .toList();
  }

  public List<Drawing> rejected() {
    return proposals.stream().filter(p -> p.source().equals(REJECTED)).toList();
  }

  public static String originOf(Drawing proposal) {
    return proposal.properties().getOrDefault(ORIGIN, NEW);
  }

  /** Zero for a proposal that states none. */
  public static double confidenceOf(Drawing proposal) {
    String stated = proposal.properties().getOrDefault(Drawing.CONFIDENCE, "");
    return stated.matches("0(\\.\\d+)?|1(\\.0+)?") ? Double.parseDouble(stated) : 0;
  }

  public static boolean isColony(Drawing proposal) {
    return proposal.isArea();
  }

  /** Those of the accepted proposals that are not yet among a photo's drawings. */
  public List<Drawing> acceptedBeyond(List<Drawing> drawings) {
    Set<String> ids = drawings.stream().map(Drawing::id).collect(Collectors.toSet());
    List<Drawing> accepted =
        proposals.stream()
            .filter(p -> p.source().equals(ACCEPTED) && !ids.contains(p.id()))
            .toList();
    return asDrawings(accepted, drawings);
  }

  /**
   * A photo as a census should see it.
   *
   * @param awaited where proposals wait, so that accepting some colonies does not make the others
   *     dead
   */
  public record Counted(List<Drawing> drawings, PixelRegion awaited) {}

  /**
   * With {@code unreviewed}, waiting proposals count as outlines on a photo that nobody outlined.
   */
  public Counted addedTo(List<Drawing> drawings, boolean unreviewed) {
    List<Drawing> all = new ArrayList<>(drawings);
    all.addAll(acceptedBeyond(drawings));
    Markup markup = Markup.of(all, Naming.DEFAULT);
    boolean guided = proposals.stream().noneMatch(p -> originOf(p).equals(UNGUIDED));
    // Whoever outlines a photo without accepting anything has set its proposals aside.
    boolean inUse =
        markup.colonies().stream().anyMatch(colony -> colony.source().equals(ACCEPTED))
            || proposals.stream().anyMatch(p -> p.source().equals(ACCEPTED));
    PixelRegion drawn =
        pending().isEmpty()
            ? PixelRegion.EMPTY
            : PixelRegion.union(markup.colonies().stream().map(ColonyOutline::region).toList());
    List<Drawing> waiting =
        pending().stream()
            .filter(p -> placeOf(p).intersection(drawn).area() < placeOf(p).area() / 3)
            .toList();
    boolean unattended = unreviewed && guided && (inUse || !markup.outlined());
    Predicate<Drawing> counts = p -> unattended && !isMereGuess(p);
    all.addAll(
        asDrawings(
            waiting.stream().filter(counts).map(p -> p.with(Drawing.SOURCE, UNREVIEWED)).toList(),
            all));
    List<PixelRegion> awaited =
        unattended || inUse
            ? waiting.stream().filter(counts.negate()).map(ProposalFile::placeOf).toList()
            : List.of();
    return new Counted(List.copyOf(all), PixelRegion.union(awaited));
  }

  /** What the photos could not tell is neither death nor survival, until someone has looked. */
  public static boolean isMereGuess(Drawing proposal) {
    boolean unsure = Condition.UNSURE.words().equals(proposal.properties().get(CONDITION));
    return (unsure || !isColony(proposal)) && confidenceOf(proposal) == 0;
  }

  /** What the review list should say, given the result of {@link #addedTo}. */
  Optional<Doubt> doubt(String photo, Counted counted) {
    long unreviewed =
        counted.drawings().stream().filter(drawing -> drawing.source().equals(UNREVIEWED)).count();
    boolean awaited =
        !counted.awaited().isEmpty() || !Markup.of(counted.drawings(), Naming.DEFAULT).outlined();
    String why =
        unreviewed > 0
            ? "Proposals that nobody has reviewed were counted as outlines: " + unreviewed + "."
            : "Proposals that wait for a verdict were not counted: " + pending().size() + ".";
    return unreviewed > 0 || (awaited && !pending().isEmpty())
        ? Optional.of(
            Doubt.about(
                photo,
                Doubt.Kind.UNCHECKED_PROPOSALS,
                why,
                "Review them in Fiji, or with `coralcensus accept` and `coralcensus reject`."))
        : Optional.empty();
  }

  /** The colonies among some proposals; or, if all have died, the mark that says so. */
  private static List<Drawing> asDrawings(List<Drawing> proposals, List<Drawing> others) {
    List<Drawing> colonies = proposals.stream().filter(ProposalFile::isColony).toList();
    if (!colonies.isEmpty()
        || proposals.isEmpty()
        || Markup.of(others, Naming.DEFAULT).outlined()) {
      return colonies;
    }
    Drawing first = proposals.get(0);
    return List.of(new Drawing(first.id(), "empty", first.shape(), first.properties()));
  }

  /** Its outline, or for a colony that looks dead, a disc where it was. */
  public static PixelRegion placeOf(Drawing proposal) {
    if (proposal.shape() instanceof Shape.Area area) {
      return area.region();
    }
    String radius = proposal.properties().getOrDefault(RADIUS_PX, "");
    return PixelRegion.union(
        proposal.shape().vertices().stream()
            .map(
                at ->
                    new PixelRegion(
                        PixelRegion.FACTORY
                            .createPoint(at.coordinate())
                            .buffer(
                                radius.matches("[1-9]\\d{0,5}") ? Integer.parseInt(radius) : 10)))
            .toList());
  }

  public void save() {
    Path folder = path.resolveSibling("");
    if (FileNames.name(folder).equals(FOLDER) && Files.isSymbolicLink(folder)) {
      throw new InputException(
          folder, "is a link, and proposals are never written through links", "Delete it");
    }
    DrawingFile.write(path, proposals);
  }
}
