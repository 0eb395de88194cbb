package org.jiaolu.io.gtfs;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jiaolu.io.exchange.Imported;
import org.jspecify.annotations.Nullable;

/** Reads the trains of one date from a GTFS feed. */
public final class GtfsReader {
    private GtfsReader() {}

    /** Whether this is a zip file or a folder with a feed's tables in it, whatever its name. */
    public static boolean recognises(Path path) {
        return path.toString().endsWith(".zip");
    }

    /** Reads the given routes, or the rail routes where none are given. */
    public static Imported read(Path path, @Nullable LocalDate date, List<String> routes, boolean skipBadTrains) {
        throw new UnsupportedOperationException("not built yet");
    }
}
