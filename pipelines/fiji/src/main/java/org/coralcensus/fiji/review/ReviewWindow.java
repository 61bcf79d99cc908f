package org.coralcensus.fiji.review;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.coralcensus.editing.edits.PlotPair;
import org.coralcensus.fiji.photo.PhotoWindow;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Grid;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.plot.Decision.Action;

/** A study's doubts, the worst first, beside the two years that each is about. */
public final class ReviewWindow {
  private static final Map<Session, ReviewWindow> OPEN = new HashMap<>();

  private final Session session;
  private final JTextArea explanation = Widgets.paragraph(" \n \n ", 900);
  private final JLabel status = Widgets.heading(" ");
  private final JTable list = Grid.table();
  private final Comparison comparison;
  private final JFrame frame;
  private List<Item> items = List.of();
  private Optional<Item> current = Optional.empty();

  /** What to show as soon as its plot has been tracked. */
  private Optional<Target> wanted = Optional.empty();

  /** Until the user steers, the window follows the worst doubt as more plots are checked. */
  private boolean steered;

  private record Item(String plot, Doubt doubt) {}

  private record Target(String plot, List<Doubt.Sight> sights) {}

  private ReviewWindow(Session session) {
    this.session = session;
    comparison = new Comparison(session, explanation::setText);
    Runnable stopListening = session.listen(this::refresh);
    frame =
        Widgets.frame(
            "Review " + FileNames.name(session.study().folder()),
            layOut(),
            () -> {
              stopListening.run();
              OPEN.remove(session);
            });
  }

  /** Opens at a photo's worst doubt, or the photo itself; without one, at the study's worst. */
  public static JFrame open(Session session, Optional<PhotoRow> photo) {
    ReviewWindow window = OPEN.computeIfAbsent(session, ReviewWindow::new);
    window.frame.setVisible(true);
    window.frame.toFront();
    window.refresh();
    photo.ifPresent(window::goTo);
    return window.frame;
  }

  private List<Act> decisions() {
    return List.of(
        new Act(
            "Link",
            "L",
            "The two picked outlines are one colony",
            () -> comparison.decide(Action.LINK)),
        new Act(
            "Unlink", "U", "They are different colonies", () -> comparison.decide(Action.UNLINK)),
        new Act(
            "Dead", "D", "The colony on the left has died", () -> comparison.decide(Action.DEAD)),
        new Act(
            "Hidden",
            "H",
            "The colony on the left cannot be seen on the right",
            () -> comparison.decide(Action.HIDDEN)),
        new Act(
            "Alive",
            "A",
            "The colony on the left lives on, but is not outlined",
            () -> comparison.decide(Action.ALIVE)),
        new Act(
            "Recruit",
            "R",
            "The colony on the right is a recruit, whatever its size",
            () -> comparison.decide(Action.RECRUIT)),
        new Act(
            "It is right",
            "Y",
            "Confirms the picked colony's fate, which settles its doubt",
            comparison::confirm),
        new Act("Undo", "Z", "", () -> explanation.setText(session.reverse(true))));
  }

  private List<Act> moves() {
    return List.of(
        new Act("Next doubt", "N", "", this::nextDoubt),
        new Act("Earlier", "1", "The interval before, or the plot before", () -> step(-1)),
        new Act("Later", "2", "The interval after, or the next plot", () -> step(1)),
        new Act(
            "Whole",
            "W",
            "Shows the whole photos. Drag to pan, and turn the wheel to zoom",
            comparison::showWhole),
        new Act(
            "Match points",
            "M",
            "Aligns the photos by spots that you click in both",
            comparison::toggleMatching),
        new Act(
            "Same plot",
            "",
            "These photos do show one plot, though its colonies differ",
            () -> comparison.decide(Action.SAME_PLOT)),
        new Act(
            "Outline",
            "O",
            "Opens the photo, to mend its outlines or scale",
            () ->
                PhotoWindow.open(
                    session, comparison.photoInHand(), () -> open(session, Optional.empty()))),
        new Act("Redo", "", "", () -> explanation.setText(session.reverse(false))));
  }

  private JPanel layOut() {
    List<Act> decisions = decisions();
    List<Act> all = Stream.concat(decisions.stream(), moves().stream()).toList();
    for (Component part :
        Stream.concat(Stream.of(comparison.panel().getComponents()), Stream.of(list)).toList()) {
      part.addKeyListener(Widgets.keys(all));
      part.addMouseListener(Widgets.onClick(click -> steered = true));
    }
    list.addMouseListener(
        Widgets.onClick(
            click ->
                Optional.of(list.rowAtPoint(click.getPoint()))
                    .filter(line -> line >= 0)
                    .map(items::get)
                    .ifPresent(this::show)));
    var doubts = new JPanel(new BorderLayout(0, 4));
    doubts.add(status, BorderLayout.NORTH);
    doubts.add(Grid.scrolling(list, 250, 300));
    var photos = new JPanel(new BorderLayout(0, 4));
    photos.add(Widgets.buttons(decisions.size(), all), BorderLayout.NORTH);
    photos.add(comparison.panel());
    photos.add(Widgets.column(FateColours.key(), explanation), BorderLayout.SOUTH);
    JPanel content = Widgets.padded(new BorderLayout(8, 0));
    content.add(doubts, BorderLayout.WEST);
    content.add(photos);
    return content;
  }

  private void refresh() {
    List<PlotEntry> plots = session.study().plots();
    items =
        plots.stream()
            .flatMap(
                plot -> session.doubtsOf(plot).stream().map(doubt -> new Item(plot.name(), doubt)))
            .sorted(Comparator.comparing(Item::doubt, Doubt.WORST_FIRST))
            .toList();
    Grid.fill(
        list,
        List.of("Doubt", "Photo"),
        items.stream()
            .map(item -> List.of(item.doubt().kind().label().replace('_', ' '), photoOf(item)))
            .toList());
    current.ifPresent(item -> Grid.select(list, items.indexOf(item)));
    long stale = plots.stream().filter(plot -> session.isStale(plot.name())).count();
    status.setText(
        "Doubts: " + items.size() + (stale == 0 ? "" : " (plots to check: " + stale + ")"));
    if (!steered && !items.isEmpty() && !current.equals(Optional.of(items.get(0)))) {
      show(items.get(0));
    } else if (comparison.pair().isEmpty() && wanted.isEmpty()) {
      plots.stream()
          .filter(plot -> plot.rows().size() > 1)
          .findFirst()
          .ifPresent(plot -> want(plot.name(), plot.rows().get(0)));
    }
    comparison
        .pair()
        .ifPresent(
            old ->
                session
                    .use(old.plot().entry().name())
                    .flatMap(plot -> PlotPair.showing(plot, old.photos()))
                    .ifPresent(comparison::show));
    showWanted();
  }

  private void goTo(PhotoRow photo) {
    steered = true;
    items.stream()
        .filter(item -> photoOf(item).equals(photo.name()))
        .findFirst()
        .ifPresentOrElse(this::show, () -> want(session.plotOf(photo).name(), photo));
  }

  /** After a doubt that was settled, and so is gone, comes the next that is no worse. */
  private void nextDoubt() {
    steered = true;
    int at = current.map(items::indexOf).orElse(-1);
    items.stream()
        .skip(at + 1L)
        .filter(
            item ->
                at >= 0
                    || current.isEmpty()
                    || Doubt.WORST_FIRST.compare(item.doubt(), current.get().doubt()) >= 0)
        .findFirst()
        .or(() -> items.stream().findFirst())
        .ifPresentOrElse(this::show, () -> explanation.setText("No doubts are left."));
  }

  private void step(int way) {
    steered = true;
    comparison
        .pair()
        .ifPresent(
            shown -> {
              List<PhotoRow> later =
                  session.study().plots().stream()
                      .flatMap(
                          plot ->
                              plot.rows().stream()
                                  .filter(
                                      row ->
                                          !PlotEntry.surveyOf(row)
                                              .equals(PlotEntry.surveyOf(plot.rows().get(0)))))
                      .toList();
              if (!later.isEmpty()) {
                PhotoRow next =
                    later.get(
                        Math.floorMod(
                            later.indexOf(shown.plot().photoOf(shown.later()).row()) + way,
                            later.size()));
                want(session.plotOf(next).name(), next);
              }
            });
  }

  private void show(Item item) {
    current = Optional.of(item);
    Grid.select(list, items.indexOf(item));
    explanation.setText(item.doubt().why() + " " + item.doubt().how());
    wanted = Optional.of(new Target(item.plot(), item.doubt().sights()));
    showWanted();
  }

  private void want(String plot, PhotoRow photo) {
    explanation.setText(
        "Click a colony to pick it and its partner. To link it to another, click that one on the right and press L.");
    wanted = Optional.of(new Target(plot, List.of(Doubt.Sight.of(photo.name()))));
    showWanted();
  }

  private void showWanted() {
    wanted.ifPresent(
        target ->
            session
                .use(target.plot())
                .ifPresent(
                    plot -> {
                      wanted = Optional.empty();
                      PlotPair.showing(
                              plot, target.sights().stream().map(Doubt.Sight::photo).toList())
                          .ifPresent(
                              pair -> {
                                comparison.show(pair);
                                comparison.lookAt(target.sights());
                              });
                    }));
  }

  private static String photoOf(Item item) {
    List<Doubt.Sight> sights = item.doubt().sights();
    return sights.isEmpty() ? "" : sights.get(sights.size() - 1).photo();
  }
}
