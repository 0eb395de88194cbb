package org.jiaolu.read.table;

import java.io.IOException;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * A workbook holds what its format does not allow. A reader calls a file damaged for this and for a parser's checked
 * exceptions. Any other exception is a failure of our own, and is let through.
 */
final class DamagedDataException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private DamagedDataException(String message) {
        super(message);
    }

    private DamagedDataException(Exception cause) {
        super(cause);
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new DamagedDataException(otherwise);
        }
    }

    /** Runs a library's parser, which may report bad data with any exception. Keep our own work out of it. */
    static <T> T parsed(FailableSupplier<T, IOException> libraryCall) {
        try {
            return libraryCall.get();
        } catch (IOException | RuntimeException e) {
            throw new DamagedDataException(e);
        }
    }
}
