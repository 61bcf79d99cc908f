package org.coralcensus.fiji.workbench;

import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Color;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.coralcensus.editing.edits.PhotoState;
import org.coralcensus.fiji.colonies.ColonyStep;
import org.coralcensus.fiji.photo.OutlineStep;
import org.coralcensus.fiji.photo.PhotoDisplay;
import org.coralcensus.fiji.photo.ProposalStep;
import org.coralcensus.fiji.photo.WeightsOffer;
import org.coralcensus.fiji.photolist.PhotoListStep;
import org.coralcensus.fiji.results.ResultStep;
import org.coralcensus.fiji.review.DoubtStep;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.FlatButton;
import org.coralcensus.fiji.screen.Job;
import org.coralcensus.fiji.screen.JobBar;
import org.coralcensus.fiji.screen.PhotoCache;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.fiji.session.Step;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.study.folder.PhotoRow;

/**
 * A study's window: its plots by years, the steps from photos to results, and a line for messages.
 */
public final class Workbench implements Workspace {
  private static final Map<Session, Workbench> OPEN = new HashMap<>();

  private final Session session;
  private final JFrame frame;
  private final Placement placement;
  private final PhotoCache pictures = new PhotoCache();
  private final ExecutorService edits = Executors.newSingleThreadExecutor();
  private final MessageLine messages = new MessageLine();
  private final JobBar jobBar = new JobBar();
  private final JLabel title = Widgets.heading(" ");
  private final JLabel tally = Widgets.label(" ");
  private final JPanel cards = Widgets.padded(new CardLayout(), 0);
  private final Map<Step, FlatButton> tabs = new LinkedHashMap<>();
  private final PlotGrid plots;
  private final PhotoDisplay photo;
  private final JPanel offer;
  private final Step photos;
  private final OutlineStep outline;
  private final Step proposals;
  private final Step doubts;
  private final ColonyStep colonies;
  private final Step results;
  private Step step;
  private Optional<String> running = Optional.empty();

  private Workbench(Session session) {
    this.session = session;
    frame = new JFrame(Screen.NAME + ": " + FileNames.name(session.study().folder()));
    placement = new Placement(frame);
    plots = new PlotGrid(session, this::choose);
    photo = new PhotoDisplay(this, placement::roomForPhoto, this::attendToPhoto);
    offer = Widgets.column(WeightsOffer.banner(this));
    photos = new PhotoListStep(this);
    outline = new OutlineStep(photo);
    proposals = new ProposalStep(photo, outline);
    doubts = new DoubtStep(this);
    colonies = new ColonyStep(this);
    results = new ResultStep(this);
    step = photos;
    layOut();
    connect();
  }

  /** Opens the study's workbench, or brings it to the front. Call it on Swing's thread. */
  public static Workbench open(Session session) {
    boolean fresh = !OPEN.containsKey(session);
    Workbench bench = OPEN.computeIfAbsent(session, Workbench::new);
    if (fresh) {
      bench.show(bench.photos);
      bench.refresh();
      bench.submit(
          () -> {
            session.reload();
            return "";
          });
    }
    bench.frame.setVisible(true);
    bench.frame.toFront();
    return bench;
  }

  public Workbench showDoubts() {
    show(doubts);
    return this;
  }

  @Override
  public Session session() {
    return session;
  }

  @Override
  public PhotoCache pictures() {
    return pictures;
  }

  @Override
  public void say(String message) {
    messages.say(message);
  }

  @Override
  public void warn(String message) {
    messages.warn(Screen.plainly(session.study().portable(message)));
  }

  @Override
  public void submit(Supplier<String> work) {
    if (!edits.isShutdown()) {
      edits.execute(
          () ->
              Screen.guarded(
                  () ->
                      Optional.of(work.get())
                          .filter(said -> !said.isEmpty())
                          .ifPresent(said -> Screen.later(() -> say(said))),
                  this::warnLater));
    }
  }

  @Override
  public void start(String job, Function<Job, Runnable> work) {
    if (running.isPresent()) {
      throw new InputException(running.get() + " is still under way. Wait for it, or cancel it.");
    }
    running = Optional.of(job);
    say("");
    Screen.inBackground(
        () -> {
          try {
            Screen.guarded(() -> Screen.later(Job.run(job, jobBar, work)), this::warnLater);
          } finally {
            Screen.later(() -> running = Optional.empty());
          }
        });
  }

  @Override
  public void openPhoto(PhotoRow row, String id) {
    photo.open(
        row,
        id,
        proposalsWait -> {
          plots.pointAt(row);
          boolean canCarry =
              EnumSet.of(PhotoState.NOT_OUTLINED, PhotoState.NO_SCALE)
                      .contains(session.stateOf(row))
                  && photo.isBare()
                  && session.plotOf(row).rows().stream()
                      .anyMatch(
                          other ->
                              EnumSet.of(PhotoState.UNCHECKED, PhotoState.DOUBTS, PhotoState.DONE)
                                  .contains(session.stateOf(other)));
          show(proposalsWait || canCarry ? proposals : outline);
          photo.toFront();
        });
  }

  @Override
  public void nextToDo() {
    photo.requireNothingUnsaved();
    // After the edits that wait, since they change what is left to do.
    submit(
        () -> {
          SwingUtilities.invokeLater(() -> Screen.guarded(this::goToNext, this::warn));
          return "";
        });
  }

  @Override
  public void pointAt(PhotoRow row) {
    plots.pointAt(row);
  }

  @Override
  public void showHistory(String colony) {
    colonies.find(colony);
    show(colonies);
  }

  private void goToNext() {
    Optional<PhotoRow> next =
        PhotoState.next(
            plots.rows(),
            plots.current().filter(any -> step.needsPhoto()),
            row ->
                session.stateOf(row) == PhotoState.DOUBTS || row.photo().isEmpty()
                    ? PhotoState.DONE
                    : session.stateOf(row));
    if (next.isPresent() && next.equals(photo.row()) && step.needsPhoto()) {
      warn("This is the last photo that needs work: " + session.stateOf(next.get()).label() + ".");
    } else if (next.isPresent()) {
      openPhoto(next.get(), "");
    } else {
      boolean settled =
          plots.rows().stream().allMatch(row -> session.stateOf(row) == PhotoState.DONE)
              && session.stalePlots() == 0;
      show(settled ? results : doubts);
      say(
          "Every photo is outlined. "
              + (settled
                  ? "Nothing is in doubt, so run the census."
                  : "Settle any doubts, then go on to Results."));
    }
  }

  private void choose(PhotoRow row) {
    Widgets.releaseKeys(cards);
    if (step.goTo(row)) {
      plots.pointAt(row);
    } else {
      openPhoto(row, "");
    }
  }

  private void show(Step next) {
    step = next;
    tabs.forEach((each, tab) -> tab.setSelected(each.equals(next)));
    offer.setVisible(next.needsPhoto());
    ((CardLayout) cards.getLayout()).show(cards, next.title());
    placement.shape(next.needsPhoto());
    if (next.needsPhoto()) {
      photo.applyColours();
    } else {
      frame.toFront();
    }
    Widgets.releaseKeys(cards);
    next.refresh();
  }

  private void refresh() {
    Screen.guarded(
        () -> {
          title.setText(session.study().settings().title());
          plots.refresh();
          tally.setText(plots.tally());
          photo.refresh();
          step.refresh();
        },
        this::warn);
  }

  private void attendToPhoto(boolean pressed) {
    if (pressed && !step.needsPhoto()) {
      show(outline);
    }
    if (step.needsPhoto() && frame.isActive() && !KeyRouting.isMenuOpen()) {
      Widgets.releaseKeys(cards);
    }
  }

  /** None for a window that is neither the workbench nor its photo. */
  private List<Act> actsIn(Window window) {
    boolean onPhoto = photo.owns(window);
    return onPhoto || frame.equals(window)
        ? Stream.concat(
                (onPhoto && !step.needsPhoto() ? outline : step).keys().stream(),
                tabActs().stream())
            .toList()
        : List.of();
  }

  private List<Step> steps() {
    return List.of(photos, outline, proposals, doubts, colonies, results);
  }

  private List<Act> tabActs() {
    return steps().stream()
        .map(
            each ->
                new Act(
                    each.title(),
                    "ctrl " + (steps().indexOf(each) + 1),
                    "Ctrl+" + (steps().indexOf(each) + 1),
                    () -> {
                      say("");
                      show(each);
                    }))
        .toList();
  }

  private void layOut() {
    for (int i = 0; i < steps().size(); i++) {
      tabs.put(steps().get(i), new FlatButton(tabActs().get(i).alsoOn("")).asTab());
      cards.add(steps().get(i).panel(), steps().get(i).title());
    }
    title.setForeground(Color.WHITE);
    tally.setForeground(new Color(0xc9deec));
    JPanel banner = Widgets.caution(Widgets.beside(title, BorderLayout.EAST, tally));
    banner.setBackground(Colours.DEEP);
    banner.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
    JPanel body = Widgets.padded(new BorderLayout(0, 8), 10);
    body.add(
        Widgets.column(plots.panel(), Widgets.grid(tabs.size(), List.copyOf(tabs.values())), offer),
        BorderLayout.NORTH);
    body.add(cards);
    body.add(Widgets.column(jobBar.panel(), messages.panel()), BorderLayout.SOUTH);
    var content = new JPanel(new BorderLayout());
    content.setBackground(Color.WHITE);

    content.add(banner, BorderLayout.NORTH);
    content.add(body);
    frame.setContentPane(content);
    KeyRouting.restOn(frame, content);
  }

  private void connect() {
    var keys = new KeyRouting(this::actsIn, this);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keys);
    Runnable stopListening = session.listen(this::refresh);
    frame.getRootPane().putClientProperty(Screen.Messages.class, (Screen.Messages) this::warn);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    WindowManager.addWindow(frame);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            Screen.guarded(
                () -> {
                  photo.requireNothingUnsaved();
                  frame.dispose();
                },
                Workbench.this::warn);
          }

          @Override
          public void windowClosed(WindowEvent event) {
            photo.close();
            stopListening.run();
            KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keys);
            WindowManager.removeWindow(frame);
            OPEN.remove(session);
            // The photo's window lets go of its engine first.
            SwingUtilities.invokeLater(edits::shutdown);
          }
        });
  }

  private void warnLater(String message) {
    Screen.later(() -> warn(message));
  }
}
