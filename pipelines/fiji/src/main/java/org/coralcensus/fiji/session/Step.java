package org.coralcensus.fiji.session;

import java.util.List;
import javax.swing.JComponent;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.study.folder.PhotoRow;

/** One tab of the workbench. */
public interface Step {
  String title();

  JComponent panel();

  /** What keys do while it is shown. Of two acts on one key, the first has it. */
  List<Act> keys();

  /** It is about to be shown, or the study has changed while it is. */
  void refresh();

  /** Whether it works beside the photo's window. The others widen the workbench. */
  default boolean needsPhoto() {
    return false;
  }

  /** A photo was clicked in the table of plots. Returns false to have it opened for outlining. */
  default boolean goTo(PhotoRow photo) {
    return false;
  }
}
