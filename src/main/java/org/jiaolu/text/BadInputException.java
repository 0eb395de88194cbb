package org.jiaolu.text;

import java.util.List;
import java.util.stream.Collectors;

/** The input or the arguments cannot be used. Carries every fault found, and means exit status 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    public BadInputException(List<Fault> faults) {
        super(faults.stream().limit(50).map(fault -> fault.text().en()).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public BadInputException(Place place, String found, Text problem, Text remedy) {
        this(List.of(new Fault(place, found, problem, remedy)));
    }

    /** Keeps the exception through which the fault was found. */
    public BadInputException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }

    public List<Fault> faults() {
        return faults;
    }
}
