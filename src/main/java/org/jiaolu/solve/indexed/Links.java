package org.jiaolu.solve.indexed;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jiaolu.model.Link;
import org.jiaolu.model.Train;

/** The required and forbidden links, between {@linkplain Run#lead() lead runs}. */
public final class Links {
    private static final int[] NONE = {};

    private final int[][] required;
    private final int[][] forbidden;

    Links(int runs, List<Link> links, ToIntFunction<Train> leadRun) {
        required = new int[runs][];
        forbidden = new int[runs][];
        Arrays.fill(required, NONE);
        Arrays.fill(forbidden, NONE);
        for (Link link : links.stream().distinct().toList()) {
            int[][] table = link.kind() == Link.Kind.REQUIRED ? required : forbidden;
            int from = leadRun.applyAsInt(link.train());
            table[from] = Arrays.copyOf(table[from], table[from].length + 1);
            table[from][table[from].length - 1] = leadRun.applyAsInt(link.next());
        }
    }

    /** The lead runs of the trains that must follow this run's train. */
    public int[] required(Run run) {
        return required[run.lead()];
    }

    public boolean forbids(Run run, Run next) {
        for (int lead : forbidden[run.lead()]) {
            if (lead == next.lead()) {
                return true;
            }
        }
        return false;
    }
}
