/** The shapes in which planners keep timetables, and the trains that each gives. */
@NullMarked
package org.jiaolu.read.layout;

import org.jspecify.annotations.NullMarked;
