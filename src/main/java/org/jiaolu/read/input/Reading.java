package org.jiaolu.read.input;

import java.util.List;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/**
 * What was read.
 *
 * @param scenario with the overrides applied
 * @param warnings doubts to be shown to the user; the first names every train that was skipped
 * @param skipped the faults of the trains that were left out; the warnings have these too, gathered by kind
 * @param account a line for each sheet, with the shape and columns used, and for each thing that was interpreted
 */
public record Reading(Scenario scenario, List<Fault> warnings, List<Fault> skipped, List<Text> account) {
    public Reading {
        warnings = List.copyOf(warnings);
        skipped = List.copyOf(skipped);
        account = List.copyOf(account);
    }
}
