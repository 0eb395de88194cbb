package org.jiaolu.line.timetable;

import org.jiaolu.line.Course;
import org.jiaolu.line.Period;

/**
 * A train whose departure is still to be chosen. The trips of a course are numbered in the order in which they run.
 *
 * @param countedAfter seconds from its departure to the moment that must lie in its period
 * @param earliest departure that leaves room in the period for the course's earlier trips
 * @param latest departure that leaves room for its later ones
 */
record UntimedTrip(
        int index,
        Course course,
        Period period,
        int countedAfter,
        int earliest,
        int latest,
        End origin,
        End destination) {}
