package org.coralcensus.fiji.photo;

import ij.IJ;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.coralcensus.editing.outlining.ProposalVerdicts;
import org.coralcensus.editing.propose.Proposal;
import org.coralcensus.editing.propose.ProposalRequest;
import org.coralcensus.editing.propose.StudyProposals;
import org.coralcensus.fiji.macro.Recording;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.FlatButton;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Engines;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.fiji.session.Step;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.folder.PhotoRow;

/** Goes through a photo's proposals, one key each. The outlining keys work here too. */
public final class ProposalStep implements Step {
  private static final String INTRODUCTION =
      "Once a plot has one outlined photo, its colonies can be carried into its other photos, and new ones suggested. A proposal counts only when you accept it.";

  private final PhotoDisplay display;
  private final Workspace workspace;
  private final OutlineActs outlining;
  private final JLabel title = Widgets.heading(" ");
  private final JLabel count = Widgets.label(" ");
  private final JTextArea verdict = Widgets.paragraph("", 2);
  private final List<FlatButton> tools;
  private final JTextArea advice = Widgets.paragraph("", 3);
  private final JPanel proposeHere;
  private final ProposalCrops crops;
  private final List<FlatButton> bulk;
  private final JPanel reviewing;
  private final JPanel idle;
  private final JPanel panel;

  public ProposalStep(PhotoDisplay display, OutlineStep outline) {
    this.display = display;
    workspace = display.workspace();
    outlining = outline.acts();
    crops = new ProposalCrops(display);
    bulk =
        Stream.of(true, false)
            .flatMap(
                carried ->
                    Stream.of(
                        Widgets.button(
                            "",
                            "Leaves deaths and unsure cases for you to look at",
                            () ->
                                display.editAndReveal(
                                    photo -> photo.verdicts().acceptAll(carried), false)),
                        Widgets.button(
                            "",
                            "",
                            () ->
                                display.editAndReveal(
                                    photo -> photo.verdicts().rejectAll(carried), false))))
            .toList();
    tools = tools().stream().map(FlatButton::new).toList();
    List<FlatButton> verdicts = verdicts().stream().map(FlatButton::new).toList();
    verdicts.get(0).primary();
    reviewing =
        Widgets.column(
            crops,
            verdict,
            Widgets.grid(4, verdicts),
            Widgets.buttons(4, moves()),
            Widgets.caption("All at once: carried are dashed on the photo, and new are dotted"),
            Widgets.grid(2, bulk),
            Widgets.caption("Tool on the photo"),
            Widgets.grid(4, tools));
    proposeHere = Widgets.grid(1, List.of(new FlatButton(proposeHere()).primary()));
    idle =
        Widgets.column(
            advice,
            proposeHere,
            Widgets.button(
                "Propose for all photos that have no outlines",
                "",
                () -> propose(Optional.empty())));

    count.setForeground(Colours.MUTED);
    panel =
        Widgets.beside(
            Widgets.scrolling(
                Widgets.column(Widgets.beside(title, BorderLayout.EAST, count), reviewing, idle)),
            BorderLayout.SOUTH,
            OutlineStep.footer(outlining));
    display.listen(this::show);
  }

  @Override
  public String title() {
    return "Proposals";
  }

  @Override
  public JComponent panel() {
    return panel;
  }

  @Override
  public List<Act> keys() {
    Stream<Act> own =
        waiting().isEmpty()
            ? Stream.of(
                proposeHere(),
                new Act("", "D", "", () -> {}),
                new Act("", "Y", "", () -> {}),
                new Act("", "H", "", () -> {}),
                new Act("", "R", "", () -> {}))
            : Stream.of(verdicts(), moves(), tools(), List.of(moves().get(2).alsoOn("N")))
                .flatMap(List::stream);
    return Stream.concat(own, outlining.all().stream()).toList();
  }

  @Override
  public boolean needsPhoto() {
    return true;
  }

  @Override
  public void refresh() {
    show();
    if (!waiting().isEmpty()
        && display.snapshot().filter(now -> now.content().selected().isEmpty()).isPresent()) {
      move(0);
    }
  }

  private List<Act> verdicts() {
    return List.of(
        new Act(
            "Accept", "Y", "It is right as shown", () -> judge(ProposalVerdicts::accept, false)),
        new Act("Correct", "C", "Zooms in on it, to mend with clicks or any tool", this::correct),
        new Act(
            "Dead",
            "D",
            "The spot can be seen, and nothing of the colony lives",
            () -> judge(ProposalVerdicts::dead, false)),
        new Act(
            "Can't see",
            "H",
            "The spot is hidden or blurred, so the fate stays unknown",
            () -> judge(ProposalVerdicts::cannotSee, false)));
  }

  private List<Act> moves() {
    return List.of(
        new Act(
            "Reject",
            "R",
            "It is no colony. For a carried one, that is the same as dead",
            () -> judge(ProposalVerdicts::dead, false)),
        new Act("Back", "LEFT", "", () -> move(-1)),
        new Act("Skip", "RIGHT", "", () -> move(1)),
        outlining.view().get(0));
  }

  /** D is a verdict here, so the dead patch takes Shift. */
  private List<Act> tools() {
    return Stream.of(Tool.BOX, Tool.PEN, Tool.BRUSH, Tool.DEAD_PATCH)
        .map(tool -> tool.act(() -> display.choose(tool)))
        .map(act -> act.key().equals("D") ? act.alsoOn("shift D") : act)
        .toList();
  }

  private Act proposeHere() {
    return new Act(
        "Propose for this photo",
        "O",
        "",
        () ->
            propose(
                Optional.of(
                    display
                        .row()
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "Click a photo in the table of plots first.")))));
  }

  private void move(int steps) {
    display.editAndReveal(photo -> photo.verdicts().move(steps), false);
  }

  private void correct() {
    display.choose(Tool.BOX);
    judge(ProposalVerdicts::correct, true);
    display.toFront();
  }

  /** With no proposal in hand the first is shown, so that none is judged unseen. */
  private void judge(BiFunction<ProposalVerdicts, String, String> judgement, boolean zoom) {
    inHand()
        .map(proposal -> proposal.drawing().id())
        .ifPresentOrElse(
            id -> display.editAndReveal(photo -> judgement.apply(photo.verdicts(), id), zoom),
            () -> move(0));
  }

  private void propose(Optional<PhotoRow> only) {
    Session session = workspace.session();
    workspace.start(
        "Proposing outlines",
        job -> {
          Recording.record(
              "Propose Outlines",
              "study=["
                  + session.study().folder()
                  + "]"
                  + only.map(row -> " photo=[" + row.name() + "]").orElse(""));
          try {
            var request =
                new ProposalRequest(
                    Engines.current(notice -> Screen.later(() -> workspace.warn(notice))),
                    row -> only.map(row::equals).orElse(true),
                    false);
            List<StudyProposals.Outcome> outcomes =
                StudyProposals.propose(session.study(), request, job, done -> {});
            job.stopIfCancelled();
            return () -> tell(outcomes);
          } finally {
            session.reload();
          }
        });
  }

  private void tell(List<StudyProposals.Outcome> outcomes) {
    List<StudyProposals.Outcome> failed =
        outcomes.stream().filter(StudyProposals.Outcome::failed).toList();
    outcomes.stream()
        .skip(1)
        .findAny()
        .ifPresent(
            several -> outcomes.forEach(done -> IJ.log(done.row().name() + ": " + done.account())));
    if (outcomes.isEmpty()) {
      workspace.warn(
          "Nothing was proposed, since proposals are only made for photos that have no outlines yet.");
    } else if (failed.isEmpty()) {
      workspace.say(
          outcomes.size() == 1
              ? outcomes.get(0).row().name() + ": " + outcomes.get(0).account()
              : "Done with " + outcomes.size() + " photos.");
    } else {
      workspace.warn(
          failed.get(0).row().name()
              + ": "
              + failed.get(0).account()
              + (failed.size() > 1 ? " The Log lists the others." : ""));
    }
  }

  private void show() {
    List<Proposal> waiting = waiting();
    title.setText(display.row().map(PhotoRow::name).orElse("Click a photo in the table above"));
    boolean arrived = !waiting.isEmpty() && !reviewing.isVisible();
    reviewing.setVisible(!waiting.isEmpty());
    idle.setVisible(waiting.isEmpty());
    count.setText(
        waiting.isEmpty()
            ? "No proposals wait"
            : inHand().map(one -> (waiting.indexOf(one) + 1) + " of ").orElse("")
                + waiting.size()
                + " waiting");
    verdict.setText(
        display
            .snapshot()
            .flatMap(PhotoSnapshot::describeProposal)
            .orElse("Press → for the next proposal."));
    display
        .snapshot()
        .ifPresent(
            now -> {
              for (int i = 0; i < bulk.size(); i++) {
                boolean carried = i < 2;
                long number =
                    i % 2 == 0
                        ? ProposalVerdicts.livingAmong(now.content(), carried).size()
                        : waiting.stream().filter(one -> one.isCarried() == carried).count();
                bulk.get(i)
                    .setText(
                        (i % 2 == 0 ? "Accept " : "Reject ")
                            + number
                            + (carried ? " carried" : " new")
                            + (i == 0 ? " and alive" : ""));
                bulk.get(i).setEnabled(number > 0);
              }
            });
    tools.forEach(
        button -> button.setSelected(button.getText().equals(display.settings().tool().label())));
    proposeHere.setVisible(display.isBare());
    advice.setText(
        display.isBare() || display.row().isEmpty()
            ? INTRODUCTION
            : "Drag a box around any colony that is still missing, because one that is left out counts as dead. It is saved as "
                + display.settings().taxonField().text().replaceFirst("^$", "the default taxon")
                + "; the number keys choose another. Then press P.");
    crops.repaint();
    if (arrived && panel.isShowing() && inHand().isEmpty()) {
      move(0);
    }
  }

  private Optional<Proposal> inHand() {
    return display.snapshot().flatMap(now -> now.content().proposalInHand());
  }

  private List<Proposal> waiting() {
    return display.snapshot().stream()
        .flatMap(now -> now.content().proposals().stream())
        .map(Proposal::new)
        .toList();
  }
}
