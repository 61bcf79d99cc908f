package org.coralcensus.fiji.review;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.coralcensus.editing.edits.DecisionEdits;
import org.coralcensus.editing.edits.PlotPair;
import org.coralcensus.fiji.review.DoubtList.Item;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.FlatButton;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.fiji.session.Step;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.OutlineRef;

/**
 * A study's doubts, the worst first, beside the two years that each is about. A doubt is selected
 * only while its own photos are shown.
 */
public final class DoubtStep implements Step {

  private record Target(String plot, List<Doubt.Sight> sights) {}

  private final Workspace workspace;
  private final Session session;
  private final PairView view;
  private final LinkVerdicts verdicts;

  private final JLabel picks = Widgets.heading(" ");
  private final JTextArea explanation = Widgets.paragraph("", 2);
  private final DoubtList list;
  private final JPanel panel;

  private Optional<Item> current = Optional.empty();

  /** What to show as soon as its plot has been tracked. */
  private Optional<Target> wanted = Optional.empty();

  /** Until the user steers, the step follows the worst doubt as more plots are checked. */
  private boolean steered;

  /** The next doubt was asked for while the plot was being tracked again. */
  private boolean movingOn;

  public DoubtStep(Workspace workspace) {
    this.workspace = workspace;
    session = workspace.session();
    view = new PairView(workspace, this::click);
    verdicts = new LinkVerdicts(workspace, view);
    list =
        new DoubtList(
            session,
            item -> {
              steered = true;
              show(item);
            });
    JPanel key =
        Widgets.row(
            Stream.of(Fate.values())
                .map(fate -> Widgets.swatch(Colours.of(fate), fate.label()))
                .toArray(JComponent[]::new));
    List<FlatButton> buttons =
        Stream.concat(decisions().stream(), moves().stream()).map(FlatButton::new).toList();
    buttons.get(0).primary();
    JPanel photos =
        Widgets.beside(
            view.panel(),
            BorderLayout.SOUTH,
            Widgets.column(key, picks, explanation, Widgets.grid(decisions().size(), buttons)));
    panel = Widgets.beside(photos, BorderLayout.WEST, list.panel());
  }

  @Override
  public String title() {
    return "Doubts";
  }

  @Override
  public JComponent panel() {
    return panel;
  }

  @Override
  public List<Act> keys() {
    return Stream.of(decisions(), moves(), List.of(workspace.redo()))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public boolean goTo(PhotoRow photo) {
    steered = true;
    list.items().stream()
        .filter(item -> item.photo().equals(photo.name()))
        .findFirst()
        .ifPresentOrElse(this::show, () -> browse(photo));
    return true;
  }

  @Override
  public void refresh() {
    List<PlotEntry> plots = session.study().plots();
    list.refresh();
    List<Item> items = list.items();
    view.pair()
        .ifPresent(
            old ->
                session
                    .use(old.plot().entry().name())
                    .filter(
                        any ->
                            plots.stream()
                                .anyMatch(plot -> plot.name().equals(old.plot().entry().name())))
                    .flatMap(plot -> PlotPair.showing(plot, old.photos()))
                    .ifPresentOrElse(view::show, () -> view.clear("")));
    boolean settled = current.filter(item -> !session.isStale(item.plot())).isPresent();
    if (movingOn && settled) {
      nextDoubt();
    } else if (!steered && !items.isEmpty() && !current.equals(Optional.of(items.get(0)))) {
      show(items.get(0));
    } else if (view.pair().isEmpty() && wanted.isEmpty() && current.isEmpty()) {
      plots.stream()
          .filter(plot -> plot.rows().size() > 1)
          .findFirst()
          .ifPresent(plot -> browse(plot.rows().get(1)));
    } else if (settled && !items.contains(current.orElseThrow())) {
      explanation.setText("That doubt is settled. Press N for the next.");
    }
    showWanted();
  }

  private List<Act> decisions() {
    return List.of(
        new Act(
            "It is right",
            "Y",
            "Confirms the picked colony's fate, and goes to the next doubt",
            this::confirm),
        decision("Link", "L", "The two picked outlines are one colony", Decision.Action.LINK),
        decision("Unlink", "U", "They are different colonies", Decision.Action.UNLINK),
        decision("Dead", "D", "The colony on the left has died", Decision.Action.DEAD),
        decision(
            "Can't see",
            "H",
            "The colony on the left cannot be seen on the right",
            Decision.Action.HIDDEN),
        decision(
            "Alive",
            "A",
            "The colony on the left lives on, but is not outlined",
            Decision.Action.ALIVE),
        decision(
            "Recruit",
            "R",
            "The colony on the right is a recruit, whatever its size",
            Decision.Action.RECRUIT),
        decision(
            "Same plot",
            "",
            "These photos do show one plot, though its colonies differ",
            Decision.Action.SAME_PLOT),
        new Act(
            "Forget",
            "",
            "Drops the decisions about the picked outlines, or the one that this doubt is about",
            this::forget));
  }

  private List<Act> moves() {
    return List.of(
        new Act("Next", "N", "The next doubt", this::nextDoubt),
        new Act("Earlier", "1", "The interval before, or the plot before", () -> step(-1)),
        new Act("Later", "2", "The interval after, or the next plot", () -> step(1)),
        new Act(
            "Whole",
            "W",
            "Shows the whole photos. Drag to pan, and turn the wheel to zoom",
            view::showWhole),
        new Act(
            "Match",
            "M",
            "Aligns the photos by spots that you click in both",
            this::toggleMatching),
        new Act("Outline", "O", "Opens the photo, to mend its outlines or scale", this::openPhoto),
        new Act("History", "S", "Shows the picked colony through the years", this::showHistory),
        new Act(
            "No cast",
            "K",
            "Corrects the water's colour on the screen only",
            () -> {
              workspace.pictures().setCorrected(!workspace.pictures().isCorrected());
              panel.repaint();
            }),
        workspace.undo());
  }

  private Act decision(String label, String key, String help, Decision.Action action) {
    return new Act(
        label,
        key,
        help,
        () -> {
          steered = true;
          verdicts.decide(action);
          refresh();
        });
  }

  private void confirm() {
    steered = true;
    verdicts.confirm();
    List<OutlineRef> picked =
        Stream.of(PairView.EARLIER, PairView.LATER)
            .flatMap(side -> view.pickIn(side).stream())
            .map(PlotPair.Shown::ref)
            .toList();
    current
        .filter(
            item ->
                item.doubt().sights().stream()
                    .anyMatch(
                        sight -> picked.contains(new OutlineRef(sight.photo(), sight.outline()))))
        .ifPresent(
            item -> {
              list.settle(item);
              nextDoubt();
            });
  }

  private void forget() {
    Stream<OutlineRef> named =
        current.stream()
            .filter(item -> item.doubt().kind() == Doubt.Kind.STALE_DECISION)
            .flatMap(item -> item.doubt().sights().stream())
            .map(sight -> new OutlineRef(sight.photo(), sight.outline()));
    Set<OutlineRef> subjects =
        Stream.concat(
                named,
                Stream.of(PairView.EARLIER, PairView.LATER)
                    .flatMap(side -> view.pickIn(side).stream())
                    .map(PlotPair.Shown::ref))
            .collect(Collectors.toSet());
    workspace.submit(
        () -> {
          int dropped = DecisionEdits.forget(session.study().folder(), session.history(), subjects);
          session.reload();
          return "Decisions dropped: " + dropped + ".";
        });
  }

  private void toggleMatching() {
    steered = true;
    view.toggleMatching();
    workspace.say(
        view.isMatching()
            ? "Click a spot in one photo, then the same spot in the other. Three or four pairs, far apart, align them. M ends this."
            : "");
  }

  private void openPhoto() {
    Optional<Doubt.Sight> named =
        current
            .map(item -> item.doubt().sights())
            .filter(sights -> sights.size() == 1)
            .map(sights -> sights.get(0));
    if (named.isPresent()
        && view.pickIn(PairView.EARLIER).or(() -> view.pickIn(PairView.LATER)).isEmpty()) {
      workspace.openPhoto(session.study().rowNamed(named.get().photo()), named.get().outline());
    } else {
      workspace.openPhoto(
          view.rowOf(PairView.LATER),
          view.pickIn(PairView.LATER).map(shown -> shown.ref().outline()).orElse(""));
    }
  }

  private void showHistory() {
    workspace.showHistory(
        view.pickIn(PairView.EARLIER)
            .or(() -> view.pickIn(PairView.LATER))
            .orElseThrow(() -> new InputException("Click a colony first."))
            .colony());
  }

  private void click(int side, Pixel at) {
    steered = true;
    if (view.isMatching()) {
      Optional.of(view.match(side, at))
          .filter(both -> !both.isEmpty())
          .ifPresent(verdicts::addLandmark);
    } else if (view.pair().isPresent()) {
      view.pick(side, at);
      picks.setText(view.describePicks());
    }
  }

  /** Waits while the present doubt's plot is tracked again, since its doubts may change. */
  private void nextDoubt() {
    steered = true;
    movingOn = current.filter(item -> session.isStale(item.plot())).isPresent();
    if (movingOn) {
      return;
    }
    list.after(current)
        .ifPresentOrElse(
            this::show,
            () -> {
              current = Optional.empty();
              explanation.setText(
                  "No doubts are left. Look through the Colonies, or go on to Results.");
            });
  }

  private void step(int way) {
    steered = true;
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
      browse(
          later.get(Math.floorMod(later.indexOf(view.rowOf(PairView.LATER)) + way, later.size())));
    }
  }

  private void show(Item item) {
    current = Optional.of(item);
    explanation.setText(Screen.plainly(item.doubt().why()) + " " + Remedies.of(item.doubt()));
    want(new Target(item.plot(), item.doubt().sights()));
  }

  private void browse(PhotoRow photo) {
    current = Optional.empty();
    explanation.setText(
        "To link a colony to another, click it on the left, click the other on the right, and press L.");
    want(new Target(session.plotOf(photo).name(), List.of(Doubt.Sight.of(photo.name()))));
  }

  private void want(Target target) {
    movingOn = false;
    wanted = Optional.of(target);
    view.clear("Aligning " + target.plot() + "…");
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
                          .ifPresentOrElse(
                              pair -> {
                                view.show(pair);
                                view.lookAt(target.sights());
                                workspace.pointAt(view.rowOf(PairView.LATER));
                              },
                              () -> view.clear("There are no two photos to compare"));
                    }));
    list.select(current);
    picks.setText(view.pair().isPresent() ? view.describePicks() : " ");
  }
}
