package org.jiaolu.app;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.report.RosterReport;
import org.jspecify.annotations.Nullable;

/**
 * Rosters from the files that a planner names. {@link Planning} does the same for what is already read.
 *
 * @param chains the railway's present chains, in any form that {@link PresentChains} reads
 */
public record RosterFiles(List<Path> inputs, @Nullable Path chains, ReadOptions options, Notices notices) {
    /**
     * Plans the inputs by the given method, and compares the result with the present chains.
     *
     * @param keep an earlier roster, whose plan the method gets with the inputs
     */
    public RosterReport plan(@Nullable Path keep, Function<Opened, RosterReport> method) {
        Opened opened = keep == null ? Inputs.read(inputs, options) : Inputs.readAfter(keep, inputs, options);
        notices.tell(opened);
        if (chains == null) {
            return opened.annotate(method.apply(opened));
        }
        Opened present = PresentChains.read(opened, chains, options);
        return present.annotate(
                method.apply(opened).toBuilder().present(present.judged()).build());
    }

    /** Judges the present chains against the inputs, or without them the roster workbook that is the first input. */
    public RosterReport check() {
        Opened opened = chains == null ? Inputs.roster(inputs.get(0), options) : Inputs.read(inputs, options);
        notices.tell(opened);
        if (chains != null) {
            opened = PresentChains.read(opened, chains, options);
        }
        return opened.annotate(Planning.judge(
                opened.judged(), chains == null ? RosterReport.Method.HAND : RosterReport.Method.CIRCULATIONS));
    }
}
