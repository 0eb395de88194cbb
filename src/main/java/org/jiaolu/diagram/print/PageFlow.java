package org.jiaolu.diagram.print;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.diagram.Canvas;
import org.jiaolu.diagram.Drawing;

/** Fills the bodies of pages from the top down, in one column or in two. */
final class PageFlow {
    static final double WIDTH = 1046;
    static final double HEIGHT = 660;
    static final double GUTTER = 18;

    private final List<Canvas> pages = new ArrayList<>();
    private int columns = 1;
    private int column;
    /** Where the columns in hand begin, how far the present one is filled, and how far the fullest is. */
    private double top;

    private double y;
    private double bottom;

    PageFlow() {
        newPage();
    }

    static double columnWidth(int columns) {
        return (WIDTH - (columns - 1) * GUTTER) / columns;
    }

    /** What follows stands below all that there is, in so many columns. */
    void columns(int count) {
        columns = count;
        column = 0;
        top = bottom;
        y = bottom;
    }

    /** What is left of the present column. */
    double room() {
        return HEIGHT - y;
    }

    /** The height of each further column of this page. */
    double columnHeight() {
        return HEIGHT - top;
    }

    int columnsLeft() {
        return columns - column - 1;
    }

    void add(Drawing part) {
        pages.get(pages.size() - 1).place(part, column * (columnWidth(columns) + GUTTER), y);
        y += part.height();
        bottom = Math.max(bottom, y);
    }

    void nextColumn() {
        if (columnsLeft() == 0) {
            newPage();
        } else {
            column++;
            y = top;
        }
    }

    /** Does nothing on a page that is still empty. */
    void newPage() {
        if (pages.isEmpty() || bottom > 0) {
            pages.add(new Canvas());
        }
        bottom = 0;
        columns(columns);
    }

    List<Drawing> pages() {
        return pages.stream().map(page -> page.drawing("", WIDTH, HEIGHT)).toList();
    }
}
