package org.jiaolu.write.sheet;

import java.util.ArrayList;
import java.util.List;

/**
 * Shares the like columns of a grid out over printed pages. Lengths are pixels.
 *
 * @param columnWidth of each like column
 * @param perPage the like columns on each page
 * @param percent the scale at which they are printed
 */
record GridPages(double columnWidth, List<Integer> perPage, int percent) {

    /** A4 on its side, within the margins and with a little to spare, since programs round widths differently. */
    private static final double PAGE_WIDTH = 1010;

    static final double PAGE_HEIGHT_POINTS = 500;

    /** The body's 10 points print as 8. */
    private static final int LEAST_PERCENT = 80;

    private static final double MOST_WIDENED = 2;

    /**
     * @param labels the width of the columns before the like ones
     * @param repeated that of those which stand on every page
     */
    static GridPages of(double labels, double repeated, double leastWidth, int columns) {
        int pages = split(labels, repeated, leastWidth, columns, LEAST_PERCENT).size();
        int percent = 100;
        while (split(labels, repeated, leastWidth, columns, percent).size() > pages) {
            percent--;
        }
        double width = leastWidth;
        while (width < MOST_WIDENED * leastWidth
                && split(labels, repeated, width + 1, columns, percent).size() == pages) {
            width++;
        }
        return new GridPages(width, split(labels, repeated, width, columns, percent), percent);
    }

    private static List<Integer> split(double labels, double repeated, double width, int columns, int percent) {
        List<Integer> pages = new ArrayList<>();
        for (int left = columns; left > 0; left -= pages.get(pages.size() - 1)) {
            double room = PAGE_WIDTH * 100 / percent - (pages.isEmpty() ? labels : repeated);
            pages.add(Math.min(left, Math.max(1, (int) (room / width))));
        }
        return pages;
    }
}
