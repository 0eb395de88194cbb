package org.jiaolu.io.qetrc;

import java.nio.file.Path;
import org.jiaolu.io.exchange.Imported;

/** Reads the trains, km and circuits of a qETRC or pyETRC train graph. */
public final class QetrcReader {
    private QetrcReader() {}

    /** Whether this is named as a train graph, or is one under another name. */
    public static boolean recognises(Path path) {
        return path.toString().endsWith(".pyetgr");
    }

    public static Imported read(Path path, boolean skipBadTrains) {
        throw new UnsupportedOperationException("not built yet");
    }
}
