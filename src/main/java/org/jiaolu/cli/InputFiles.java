package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The mixin for the files that hold a timetable and its other tables. */
final class InputFiles {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = {
                "Workbooks, CSV files, folders of CSV files, a GTFS feed or a qETRC file. Several add up.",
                "工作簿、CSV 文件、CSV 文件夹、GTFS 数据或 qETRC 文件。多个输入会合并。"
            })
    List<Path> paths = new ArrayList<>();
}
