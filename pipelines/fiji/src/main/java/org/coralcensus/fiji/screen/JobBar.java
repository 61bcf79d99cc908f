package org.coralcensus.fiji.screen;

import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.plaf.basic.BasicProgressBarUI;

/** Shows one job's progress, and lets it be cancelled. It is hidden between jobs. */
public final class JobBar {
  private final JLabel stage = Widgets.label(" ");
  private final JProgressBar bar = new JProgressBar();
  private final JPanel panel;
  private Runnable cancel = () -> {};

  public JobBar() {
    bar.setUI(new BasicProgressBarUI());
    bar.setForeground(Colours.ACCENT);
    bar.setBackground(Colours.LINE);
    bar.setBorderPainted(false);
    bar.setPreferredSize(new Dimension(340, 7));
    panel =
        Widgets.beside(
            Widgets.column(stage, bar),
            BorderLayout.EAST,
            Widgets.button("Cancel", "Earlier results stay as they are", () -> cancel.run()));
    panel.setVisible(false);
  }

  public JPanel panel() {
    return panel;
  }

  void begin(String title, Runnable whenCancelled) {
    cancel = whenCancelled;
    show(title + "…", 0, 0);
    panel.setVisible(true);
  }

  void show(String text, int done, int total) {
    stage.setText(text);
    bar.setIndeterminate(total <= 1);
    bar.setMaximum(total);
    bar.setValue(done);
  }

  void end() {
    bar.setIndeterminate(false);
    panel.setVisible(false);
  }
}
