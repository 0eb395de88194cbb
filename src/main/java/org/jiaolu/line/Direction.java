package org.jiaolu.line;

import org.jiaolu.text.Text;

/** Down runs from a section's first station to its second. */
public enum Direction {
    DOWN("down", "下行"),
    UP("up", "上行");

    private final Text label;

    Direction(String en, String zh) {
        label = new Text(en, zh);
    }

    public Text label() {
        return label;
    }
}
