package org.jiaolu.api;

import java.util.List;
import java.util.function.Supplier;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;

/**
 * An input, a setting or an output file cannot be used.
 *
 * @since 1.0
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] faults;

    private InputException(List<String> faults, Throwable cause) {
        super(String.join("\n", faults), cause);
        this.faults = faults.toArray(String[]::new);
    }

    /** Every fault found, each with its file, sheet and cell, the value there and what to try. */
    public List<String> faults() {
        return List.of(faults);
    }

    /** Does the work, and turns the internal report of bad input into this public one. */
    static <T> T guard(Language language, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException bad) {
            throw new InputException(
                    bad.faults().stream()
                            .map(fault -> fault.text().in(language))
                            .toList(),
                    bad);
        }
    }
}
