package org.coralcensus.fiji.session;

import java.util.function.Function;
import java.util.function.Supplier;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Job;
import org.coralcensus.fiji.screen.PhotoCache;
import org.coralcensus.study.folder.PhotoRow;

/** What the workbench offers its steps. All of it is for Swing's thread, and none of it waits. */
public interface Workspace {
  Session session();

  PhotoCache pictures();

  /** Shows a message under the step. */
  void say(String message);

  /** Shows a message that must be noticed. */
  void warn(String message);

  /** Does quick work on the study's files after all that was asked before, and says its result. */
  void submit(Supplier<String> work);

  /** Starts long work with a progress bar. What it returns is run on Swing's thread. */
  void start(String title, Function<Job, Runnable> work);

  /** Shows a photo for outlining, with one of its outlines selected unless the id is empty. */
  void openPhoto(PhotoRow photo, String outline);

  /** Goes to the next photo that needs work, or else on to the doubts and results. */
  void nextToDo();

  /** Marks a photo in the table of plots. */
  void pointAt(PhotoRow photo);

  void showHistory(String colony);

  default Act undo() {
    return new Act(
        "Undo", "Z", "Takes back the latest edit", () -> submit(() -> session().reverse(true)));
  }

  default Act redo() {
    return new Act("Redo", "shift Z", "", () -> submit(() -> session().reverse(false)));
  }
}
