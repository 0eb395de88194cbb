package org.jiaolu.calendar.work;

/**
 * The days that are replanned together, from {@code first} to before {@code end}. Differences from the roster are taken
 * into account before {@code known}; the days after that give the units time to return to it.
 */
record DateSpan(int first, int known, int end) {}
