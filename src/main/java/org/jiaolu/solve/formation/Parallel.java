package org.jiaolu.solve.formation;

import java.util.List;
import java.util.function.Function;

/** Works jobs side by side, and gives their results in the order of the jobs. */
public interface Parallel {
    <J, R> List<R> each(List<J> jobs, Function<J, R> work);
}
