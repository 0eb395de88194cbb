package org.jiaolu.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Chooses among the notations that a column or a grid may be in, from all its cells. */
public final class NotationVote {
    private NotationVote() {}

    /** The notations that the most cells fit, in the order given. More than one is a doubt that the cells leave open. */
    public static <N, C> List<N> best(List<N> notations, List<C> cells, BiPredicate<N, C> fits) {
        List<N> best = new ArrayList<>();
        long most = -1;
        for (N notation : notations) {
            long votes =
                    cells.stream().filter(cell -> fits.test(notation, cell)).count();
            if (votes > most) {
                best.clear();
                most = votes;
            }
            if (votes == most) {
                best.add(notation);
            }
        }
        return best;
    }
}
