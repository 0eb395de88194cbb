package org.jiaolu.write.sheet;

import java.util.ArrayList;
import java.util.List;

/**
 * Shares the like columns of a grid out over printed pages. Lengths are pixels.
 *
 * <p>A program that lacks the workbook's font makes columns up to a fifth wider. So the pages are filled at full size,
 * and it is left to the program to fit them, which then still prints the body's 10 points at 8.
 *
 * @param columnWidth of each like column
 * @param perPage the like columns on each page
 */
record GridPages(double columnWidth, List<Integer> perPage) {

    /** A4 on its side, within the margins. */
    private static final double PAGE_WIDTH = 1046;

    static final double PAGE_HEIGHT_POINTS = 510;

    /** How far a page may be shrunk to save one that would be nearly empty. */
    private static final double LEAST_SCALE = 0.83;

    private static final double MOST_WIDENED = 2;

    /**
     * @param labels the width of the columns before the like ones
     * @param repeated that of those which stand on every page
     * @param furtherPages beyond the fewest across
     */
    static GridPages of(double labels, double repeated, double leastWidth, int columns, int furtherPages) {
        int pages = split(labels, repeated, leastWidth, columns).size() + furtherPages;
        double width = leastWidth;
        while (width < MOST_WIDENED * leastWidth
                && split(labels, repeated, width + 1, columns).size() <= pages) {
            width++;
        }
        return new GridPages(width, split(labels, repeated, width, columns));
    }

    /** The pages down for rows of this height. */
    static int pagesDown(double points) {
        return (int) Math.ceil(points * LEAST_SCALE / PAGE_HEIGHT_POINTS);
    }

    private static List<Integer> split(double labels, double repeated, double width, int columns) {
        List<Integer> pages = new ArrayList<>();
        for (int left = columns; left > 0; left -= pages.get(pages.size() - 1)) {
            double room = PAGE_WIDTH - (pages.isEmpty() ? labels : repeated);
            pages.add(Math.min(left, Math.max(1, (int) (room / width))));
        }
        return pages;
    }
}
