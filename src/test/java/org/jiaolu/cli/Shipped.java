package org.jiaolu.cli;

import java.nio.file.Path;

/** The example files in the project's folder, where the tests are run. */
public final class Shipped {
    public static final Path FOLDER =
            Path.of("timetables/shanghai-nanjing-2009").toAbsolutePath();
    public static final Path WORKBOOK = FOLDER.resolveSibling("shanghai-nanjing-2009.xlsx");
    public static final Path CHAINS = FOLDER.resolve("circulations.txt");
    public static final Path FORMATIONS = FOLDER.resolveSibling("amsterdam-vlissingen");
    public static final Path ROSTERS = Path.of("rosters").toAbsolutePath();
    public static final Path ROSTER = ROSTERS.resolve("shanghai-nanjing-2009.xlsx");

    private Shipped() {}
}
