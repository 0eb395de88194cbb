package org.jiaolu.read.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;

/** Collects the faults and warnings of a reading, so that it can go on and report them all at once. */
public final class Findings {
    private final Set<Fault> faults = new LinkedHashSet<>();
    private final Set<Fault> warnings = new LinkedHashSet<>();

    private final Set<String> leftOut = new LinkedHashSet<>();

    /** What the refusals among the faults were thrown as. */
    private final List<BadInputException> refusals = new ArrayList<>();

    /** Something that makes the input unusable. */
    public void fault(Fault fault) {
        faults.add(fault);
    }

    /** Something that the user should know of, but that does not stop the work. */
    public void warn(Fault warning) {
        warnings.add(warning);
    }

    /** Names a train, or a place with trains, that was not read, so that no plan is taken for complete. */
    public void leaveOut(String name) {
        leftOut.add(name);
    }

    public List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    public void addAll(Findings others) {
        leftOut.addAll(others.leftOut);
        faults.addAll(others.faults);
        refusals.addAll(others.refusals);
        warnings.addAll(others.warnings);
    }

    /** Runs a step that may refuse its input, and keeps its faults if it does. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException e) {
            faults.addAll(e.faults());
            refusals.add(e);
            return Optional.empty();
        }
    }

    public boolean hasFaults() {
        return !faults.isEmpty();
    }

    /** Whether a warning has been given at some cell of this one's column. */
    public boolean warnsOfColumn(Cell cell) {
        return warnings.stream()
                .anyMatch(warning -> warning.place()
                        .equals(cell.sheet().place(warning.place().row(), cell.column())));
    }

    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    public List<Fault> warnings() {
        return List.copyOf(warnings);
    }

    public void throwIfFaulty() {
        if (hasFaults()) {
            BadInputException all = new BadInputException(faults());
            refusals.stream().findFirst().ifPresent(all::causedBy);
            refusals.stream().skip(1).forEach(all::addSuppressed);
            throw all;
        }
    }
}
