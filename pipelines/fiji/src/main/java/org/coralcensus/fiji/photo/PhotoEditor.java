package org.coralcensus.fiji.photo;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coralcensus.editing.edits.ColonyLabel;
import org.coralcensus.editing.edits.PhotoEdits;
import org.coralcensus.editing.edits.ProposalEdits;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Rois;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.PhotoRow;

/** What keys, buttons and clicks do to one photo. Every edit is saved as it is made. */
final class PhotoEditor implements PhotoCanvas.Pointer {
  private final Session session;
  private final PhotoRow row;
  private final ImagePlus image;
  private final Palette palette;
  private final OutlineHelper helper;
  private Consumer<List<Stroked>> painter = shapes -> {};
  private Consumer<Pixel> revealer = point -> {};
  private PhotoContent content;
  private Optional<Drawing> picked = Optional.empty();

  /** The picked shape as ImageJ's selection, and its form when it was last saved. */
  private record Reshaping(Roi roi, Shape saved) {}

  private Optional<Reshaping> reshaping = Optional.empty();
  private boolean ghosts = true;
  private boolean clicking;

  PhotoEditor(Session session, PhotoRow row, ImagePlus image, Palette palette) {
    this.session = session;
    this.row = row;
    this.image = image;
    this.palette = palette;
    helper = new OutlineHelper(session.study().photoOf(row).orElseThrow());
    content = PhotoContent.of(session, row, Selections.sizeOf(image));
  }

  void paintOn(PhotoCanvas canvas) {
    painter = canvas::show;
    revealer = canvas::reveal;
    palette.say(
        "Draw around a colony with any selection tool, then press A. Or drag a box around it and press F. Double-click an outline to pick it.");
    refresh();
  }

  /** Reads the photo's files again. */
  void refresh() {
    content = PhotoContent.of(session, row, Selections.sizeOf(image)).keeping(content);
    picked =
        picked.flatMap(
            old ->
                content.all().stream()
                    .filter(drawing -> drawing.id().equals(old.id()))
                    .findFirst());
    palette.show(content, picked, session.use(session.plotOf(row).name()).isPresent());
    selectionChanged();
    repaint();
  }

  void selectionChanged() {
    if (reshaping.isPresent() && image.getRoi() == null) {
      reshaping = Optional.empty();
      repaint();
    }
    Optional<Drawing> selection = Selections.of(image);
    if (selection.isEmpty()) {
      palette.showSelection(content.tally());
    } else {
      palette.showSelection("Selection " + content.areaOf(selection.get().shape()));
    }
  }

  void pickLine(int line) {
    if (line >= 0) {
      pick(content.all().get(line));
    }
  }

  void close() {
    helper.close();
  }

  @Override
  public boolean takes(Pixel at, MouseEvent press) {
    if (clicking) {
      helper.click(at, !press.isShiftDown() && !press.isAltDown(), this::offer);
      repaint();
      return true;
    }
    // A double click also ends a polygon.
    boolean drawing =
        image.getRoi() != null
            && image.getRoi().size() > 2
            && image.getRoi().getState() == Roi.CONSTRUCTING;
    Optional<Drawing> under =
        press.getClickCount() == 2 && !drawing ? content.at(at) : Optional.empty();
    under.ifPresent(this::pick);
    return under.isPresent();
  }

  /** A handle that was dragged is saved at once. Another selection in its place needs Update. */
  @Override
  public void released() {
    selectionChanged();
    Optional<Drawing> now = Selections.of(image);
    if (reshaping.isPresent()
        && now.isPresent()
        && picked.filter(content.drawings()::contains).isPresent()
        && isSelection(reshaping.get().roi())
        && !now.get().shape().equals(reshaping.get().saved())) {
      edits().replace(withShape(picked.get(), now.get().shape()));
      reshaping = Optional.of(new Reshaping(image.getRoi(), now.get().shape()));
      saved("Saved the new shape.");
    }
  }

  /** ImageJ's own test of equality compares bounds and length only. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isSelection(Roi roi) {
    return image.getRoi() == roi;
  }

  void addColony() {
    if (reshaping.isPresent() && isSelection(reshaping.get().roi())) {
      palette.say("This is the picked shape. Press U to rename it, or Y to accept a proposal.");
      return;
    }
    Drawing colony = Selections.named(selection(), palette.label().name());
    edits().add(List.of(colony));
    palette.keepOnlyTaxon();
    drop();
    saved(("Saved " + colony.name()).strip() + " " + content.areaOf(colony.shape()));
  }

  void addMark() {
    String name = palette.markName();
    Drawing mark =
        name.equals("empty") && image.getRoi() == null
            ? new Drawing("", name, new Shape.Points(List.of(Selections.sizeOf(image).centre())))
            : Selections.named(selection(), name);
    if (!Markup.of(List.of(mark), Naming.DEFAULT).colonies().isEmpty()) {
      throw new InputException(
          "`" + name + "` is not the name of a mark. Choose one from the list.");
    }
    edits().add(List.of(mark));
    drop();
    saved("Saved " + name + ".");
  }

  void addFromManager() {
    List<Drawing> entries = Selections.inManager();
    if (entries.isEmpty()) {
      throw new InputException(
          "The ROI Manager is empty. Add selections to it with T, or from another plugin.");
    }
    String taxon = palette.label().taxon();
    edits()
        .add(
            entries.stream()
                .map(
                    entry ->
                        ColonyLabel.withTaxon(entry, taxon, session.study().settings().naming()))
                .toList());
    drop();
    saved("Saved from the ROI Manager: " + entries.size() + ".");
  }

  void fit() {
    if (!(selection().shape() instanceof Shape.Area area)) {
      throw new InputException("Drag a box or a loose loop around the colony first.");
    }
    palette.say("Finding the edge…");
    helper.around(area.region(), this::offer);
  }

  private void offer(Optional<Drawing> outline) {
    outline.ifPresent(found -> image.setRoi(Rois.toRoi(found)));
    palette.say(
        outline.isEmpty()
            ? "No colony was found there."
            : "Press A to keep this outline. To correct it, "
                + (clicking ? "" : "press C, then ")
                + "click inside or Shift-click outside.");
    selectionChanged();
  }

  void toggleClicks() {
    clicking = !clicking;
    if (!clicking || image.getRoi() == null) {
      helper.forget();
    }
    palette.say(
        clicking
            ? "Click inside a colony, and Shift-click what is not part of it. A keeps the outline; C goes back to ImageJ's tools."
            : "ImageJ's tools work again.");
    repaint();
  }

  void toggleGhosts() {
    ghosts = !ghosts;
    palette.say(
        content.ghosts().isEmpty()
            ? "No earlier outlined photo aligns with this one. Landmarks in both would help."
            : "Last year's outlines are " + (ghosts ? "dashed." : "hidden."));
    repaint();
  }

  private void pick(Drawing drawing) {
    drop();
    picked = Optional.of(drawing);
    if (content.isColony(drawing) || content.proposals().contains(drawing)) {
      palette.fill(
          drawing.shape() instanceof Shape.Area
              ? ColonyLabel.of(drawing, session.study().settings().naming())
              : palette.label());
    } else {
      palette.fillMark(drawing.name());
    }
    revealer.accept(
        drawing.shape() instanceof Shape.Area area
            ? area.region().centroid()
            : drawing.shape().vertices().get(0));
    palette.say(
        content.proposals().contains(drawing)
            ? "Y accepts this proposal, E edits it first, R rejects it, N goes on."
            : "E reshapes it, U gives it the name above, D deletes it.");
    refresh();
  }

  void reshape() {
    image.setRoi(Rois.toRoi(requirePicked()));
    reshaping = Optional.of(new Reshaping(image.getRoi(), selection().shape()));
    palette.say(
        "Drag its handles, or draw it anew; then press "
            + (content.proposals().contains(requirePicked())
                ? "Y."
                : "U. A dragged handle is saved at once."));
    repaint();
  }

  void update() {
    Drawing old = requirePicked();
    if (content.proposals().contains(old)) {
      accept();
      return;
    }
    edits()
        .replace(edited(old, content.isColony(old) ? palette.label().name() : palette.markName()));
    palette.keepOnlyTaxon();
    drop();
    saved("Saved.");
  }

  void delete() {
    Drawing old = requirePicked();
    if (content.proposals().contains(old)) {
      reject();
      return;
    }
    edits().delete(old.id());
    drop();
    saved("Deleted. Z brings it back.");
  }

  void nextProposal() {
    goTo(picked.map(content.proposals()::indexOf).orElse(-1) + 1);
  }

  void accept() {
    judge(
        proposal ->
            proposals()
                .accept(
                    edited(
                        proposal,
                        proposal.shape() instanceof Shape.Area || image.getRoi() != null
                            ? palette.label().name()
                            : proposal.name())));
  }

  void reject() {
    judge(proposal -> proposals().reject(proposal.id()));
  }

  /** Without a picked proposal, the first is shown, so that none is judged unseen. */
  private void judge(Consumer<Drawing> verdict) {
    int index = picked.map(content.proposals()::indexOf).orElse(-1);
    if (index >= 0) {
      verdict.accept(content.proposals().get(index));
      palette.keepOnlyTaxon();
      drop();
      saved("Saved.");
    }
    goTo(Math.max(0, index));
  }

  private void goTo(int index) {
    if (content.proposals().isEmpty()) {
      palette.say("No proposals are waiting. Draw any colony that is missing, then press P.");
    } else {
      pick(content.proposals().get(index % content.proposals().size()));
    }
  }

  void reverse(boolean undo) {
    drop();
    palette.say(session.reverse(undo));
    refresh();
  }

  /** A selection elsewhere on the photo was not meant for this shape. */
  private Drawing edited(Drawing old, String name) {
    Shape shape = Selections.of(image).isPresent() ? selection().shape() : old.shape();
    if (old.shape() instanceof Shape.Area before
        && !(shape instanceof Shape.Area after
            && after.region().bounds().intersects(before.region().bounds()))) {
      throw new InputException(
          "The selection does not cover the picked shape. Press A to add it as a colony, or click beside it to drop it.");
    }
    return Selections.named(withShape(old, shape), name);
  }

  private static Drawing withShape(Drawing old, Shape shape) {
    return new Drawing(old.id(), old.name(), shape, old.properties());
  }

  private void drop() {
    picked = Optional.empty();
    reshaping = Optional.empty();
    helper.forget();
    image.deleteRoi();
  }

  private void saved(String message) {
    palette.say(message);
    session.changed(session.plotOf(row).name());
    refresh();
  }

  private void repaint() {
    List<Stroked> shapes = content.painted(ghosts, picked, reshaping.isPresent());
    shapes.addAll(helper.paintedClicks());
    painter.accept(shapes);
  }

  private Drawing selection() {
    if (helper.isBusy()) {
      throw new InputException(
          "The edge is still being found. Wait for the outline, then try again.");
    }
    return Selections.of(image)
        .orElseThrow(
            () ->
                new InputException(
                    "Nothing is selected. Draw on the photo with one of ImageJ's selection tools first."));
  }

  private Drawing requirePicked() {
    return picked.orElseThrow(
        () ->
            new InputException(
                "Nothing is picked. Double-click an outline, or click it in the list."));
  }

  private PhotoEdits edits() {
    Selections.requireSize(image, content.gauge().size(), row.name());
    return new PhotoEdits(session.study(), row, session.history());
  }

  private ProposalEdits proposals() {
    return new ProposalEdits(session.study(), row, session.history());
  }
}
