package org.jiaolu.read.table;

import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** The limits on the size of input, and how much of them one file has used. */
public final class SizeLimits {
    public static final long FILE_BYTES = 200L << 20;
    public static final long UNPACKED_BYTES = 1024L << 20;
    public static final int ROWS = 1_048_576;
    public static final int COLUMNS = 16_384;
    public static final int CELLS = 20_000_000;
    public static final int TRAINS = 200_000;

    private final String file;
    private long cells;
    private long unpackedBytes;

    SizeLimits(String file) {
        this.file = file;
    }

    /** Refuses a file of more than {@link #FILE_BYTES}. */
    public static void checkFileSize(String file, long bytes) {
        if (bytes > FILE_BYTES) {
            throw exceeded(file, Text.of("{0} MB", "{0} MB", FILE_BYTES >> 20));
        }
    }

    public static void checkTrains(String file, int trains) {
        if (trains > TRAINS) {
            throw exceeded(file, Text.of("{0} trains", "{0} 个车次", TRAINS));
        }
    }

    void checkUnpackedSize(long bytes) {
        if (bytes > UNPACKED_BYTES) {
            throw exceeded(file, Text.of("{0} MB when unpacked", "解压后 {0} MB", UNPACKED_BYTES >> 20));
        }
    }

    void addUnpacked(long bytes) {
        unpackedBytes += bytes;
        checkUnpackedSize(unpackedBytes);
    }

    void checkPosition(int row, int column) {
        if (row > ROWS) {
            throw exceeded(file, Text.of("{0} rows", "{0} 行", ROWS));
        }
        if (column > COLUMNS) {
            throw exceeded(file, Text.of("{0} columns", "{0} 列", COLUMNS));
        }
    }

    void addCells(int count) {
        cells += count;
        if (cells > CELLS) {
            throw exceeded(file, Text.of("{0} cells", "{0} 个单元格", CELLS));
        }
    }

    private static BadInputException exceeded(String file, Text limit) {
        return new BadInputException(
                Place.of(file),
                "",
                Text.of("This input is larger than the limit of {0}.", "输入超过了 {0} 的上限。", limit),
                Text.of("Keep only the sheets, region and day that you plan.", "请只保留需要编制的工作表、区域和日期。"));
    }
}
