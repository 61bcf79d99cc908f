package org.coralcensus.fiji.photo;

import org.coralcensus.fiji.screen.Act;

/** What the pointer does on the photo. */
enum Tool {
  BOX(
      "Box",
      "B",
      "Drag a box around a colony to outline and save it. Then click what is missing, and right-click what does not belong."),
  CLICK(
      "Click",
      "C",
      "Click inside a colony to outline and save it. Tab shows what else the click may mean. Esc lets go of it, for the next."),
  PEN(
      "Pen",
      "E",
      "Draw from one point of an edge to another to redraw that stretch, or close a loop to trace a colony by hand."),
  CUT("Cut", "X", "Draw right across an outline to cut it in two."),
  BRUSH(
      "Brush",
      "S",
      "Paint to add to a colony, and paint with the right button or Alt to take away. Comma and full stop change the size."),
  DEAD_PATCH(
      "Dead patch",
      "D",
      "Draw a loop around the dead part of a colony. It no longer counts toward the area."),
  MARK("Mark", "M", ""),
  IMAGEJ(
      "ImageJ",
      "I",
      "ImageJ's own tools work. A saves their selection as a colony, F finds the edge inside it, and M saves it as the mark.");

  private final String label;
  private final String key;
  private final String help;

  Tool(String label, String key, String help) {
    this.label = label;
    this.key = key;
    this.help = help;
  }

  Act act(Runnable choose) {
    return new Act(label, key, help, choose);
  }

  String label() {
    return label;
  }

  String help(String mark) {
    return this == MARK ? MarkGesture.of(mark).help() : help;
  }
}
