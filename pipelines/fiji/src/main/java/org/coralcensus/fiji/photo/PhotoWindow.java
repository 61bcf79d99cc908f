package org.coralcensus.fiji.photo;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import ij.gui.Roi;
import ij.gui.RoiListener;
import ij.io.FileInfo;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JFrame;
import org.coralcensus.fiji.screen.Pictures;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.study.folder.PhotoRow;

/** A study's photo in an ordinary ImageJ window, with its palette. A study has one at a time. */
public final class PhotoWindow {
  private static final Map<Session, ImagePlus> OPEN = new HashMap<>();

  private PhotoWindow() {}

  /** Decodes in the background, and then takes the place of the study's open photo. */
  public static void open(Session session, PhotoRow row, Runnable nextPhoto) {
    Path file =
        session
            .study()
            .photoOf(row)
            .orElseThrow(
                () ->
                    new InputException(
                        row.name()
                            + " has outlines but no photo. Look at them in the review window."));
    IJ.showStatus("Opening " + row.name() + "…");
    Screen.inBackground(
        () -> {
          var image =
              new ImagePlus(row.name().replace('/', ' '), Pictures.open(file, Integer.MAX_VALUE));
          var origin = new FileInfo();
          origin.directory =
              file.toAbsolutePath().resolveSibling("") + file.getFileSystem().getSeparator();
          origin.fileName = FileNames.name(file);
          image.setFileInfo(origin);
          Screen.later(() -> show(session, row, image, nextPhoto));
        });
  }

  private static void show(Session session, PhotoRow row, ImagePlus image, Runnable nextPhoto) {
    var palette = new Palette();
    var editor = new PhotoEditor(session, row, image, palette);
    PhotoTools tools = PhotoTools.of(editor, nextPhoto);
    JFrame beside =
        Widgets.frame(
            "Outline " + row.name(), palette.layOut(tools, editor::pickLine), image::close);
    var canvas = new PhotoCanvas(image, editor);
    var window = new ImageWindow(image, canvas);
    canvas.listenFirst(Widgets.keys(tools.all()));
    palette.returnKeysTo(canvas, beside);
    editor.paintOn(canvas);
    Runnable stopListening = session.listen(editor::refresh);
    RoiListener selection =
        (changed, how) -> {
          if (image.equals(changed)) {
            Screen.later(editor::selectionChanged);
          }
        };
    Roi.addRoiListener(selection);
    window.addWindowListener(
        Widgets.onClosed(
            () -> {
              stopListening.run();
              Roi.removeRoiListener(selection);
              editor.close();
              OPEN.remove(session, image);
              beside.dispose();
            }));
    Optional.ofNullable(OPEN.put(session, image)).ifPresent(ImagePlus::close);
    arrange(window, beside);
    canvas.requestFocus();
    IJ.showStatus("");
  }

  /** The palette at the right edge of the screen, and the photo to its left. */
  private static void arrange(ImageWindow window, JFrame palette) {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    int top = screen.y + Math.max(0, Math.min(130, screen.height - palette.getHeight()));
    int room = screen.width - palette.getWidth();
    window.setLocationAndSize(screen.x, top, room, screen.y + screen.height - top);
    palette.setLocation(screen.x + Math.min(room, window.getWidth() + 4), top);
    palette.setAutoRequestFocus(false);
    palette.setVisible(true);
  }
}
