package org.coralcensus.fiji.photo;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Engines;
import org.coralcensus.fiji.session.Workspace;

/** Asks, without standing in the way, whether to download the pretrained networks. */
public final class WeightsOffer {
  private WeightsOffer() {}

  /** A banner that is hidden when there is nothing to ask, and once it has been answered. */
  public static JComponent banner(Workspace workspace) {
    JPanel banner = Widgets.caution(Widgets.label(""));
    Optional<String> question = Engines.offer();
    Runnable fetch =
        () -> {
          workspace.start(
              "Downloading the networks",
              job -> {
                job.say("Connecting…");
                try {
                  Engines.fetch(job);
                } catch (RuntimeException failed) {
                  Screen.later(() -> banner.setVisible(true));
                  throw failed;
                }
                return () ->
                    workspace.say("The networks are ready, and will make the next outline.");
              });
          banner.setVisible(false);
        };
    banner.removeAll();
    banner.add(
        Widgets.column(
            Widgets.paragraph(question.orElse(""), 2),
            Widgets.row(
                Widgets.button("Download", "", fetch).primary(),
                Widgets.button(
                    "Not now",
                    "The built-in engine is used meanwhile",
                    () -> banner.setVisible(false)))));
    banner.setVisible(question.isPresent());
    return banner;
  }
}
