package org.jiaolu.bench;

import static org.jiaolu.bench.MarkdownTable.NOTHING;
import static org.jiaolu.bench.MarkdownTable.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import org.jiaolu.model.Train;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.testing.network.NetworkKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times reading from file to scenario: the first time, as a user meets it, and as the median of further runs. */
@Command(
        name = "read",
        description = "Time the reading of files, or of made-up files of one size and ten times that.",
        showDefaultValues = true)
final class ReadBenchmark implements Callable<Integer> {
    private static final int TIMES_LARGER = 10;

    @Parameters(paramLabel = "FILE", description = "Files or folders to read.")
    List<Path> files = List.of();

    @Option(names = "--date", paramLabel = "DATE", description = "For a file with running dates.")
    @Nullable
    LocalDate date;

    @Option(names = "--trains", paramLabel = "N", description = "In the smaller made-up files.")
    int trains = 5000;

    @Option(names = "--runs", paramLabel = "N", description = "After the first.")
    int runs = 3;

    @Override
    public Integer call() throws IOException {
        System.out.println(Benchmark.machine());
        MarkdownTable table = new MarkdownTable(
                "File", "Size (kB)", "Trains", "First (s)", "Median (s)", "Peak heap (MB)", "Times the smaller's time");
        for (Path file : files) {
            measure(table, file, date, Double.NaN);
        }
        if (files.isEmpty()) {
            measureMadeUp(table);
        }
        return 0;
    }

    private void measureMadeUp(MarkdownTable table) throws IOException {
        List<Train> larger = NetworkKind.CHOICE
                .generate(trains * TIMES_LARGER, 1)
                .scenario()
                .trains()
                .subList(0, trains * TIMES_LARGER);
        Path folder = Files.createTempDirectory("jiaolu-bench");
        try {
            for (SampleFile form : SampleFile.values()) {
                double smaller = Double.NaN;
                for (List<Train> timetable : List.of(larger.subList(0, trains), larger)) {
                    Path file = folder.resolve(timetable.size() + "-" + form.ending);
                    try {
                        form.write(timetable, file);
                        smaller = measure(table, file, form == SampleFile.GTFS ? SampleFile.DATE : null, smaller);
                    } finally {
                        Files.deleteIfExists(file);
                    }
                }
            }
        } finally {
            Files.delete(folder);
        }
    }

    private double measure(MarkdownTable table, Path file, @Nullable LocalDate day, double smallerSeconds)
            throws IOException {
        int[] read = {0};
        Runnable reading = () -> read[0] = ScenarioReader.read(List.of(file), ReadOptions.DEFAULTS.withDate(day))
                .scenario()
                .trains()
                .size();
        Stopwatch.Typical first = Stopwatch.typical(1, reading);
        Stopwatch.Typical later = Stopwatch.typical(runs, reading);
        table.row(
                file.getFileName(),
                Files.isDirectory(file) ? NOTHING : Files.size(file) >> 10,
                read[0],
                number(first.seconds(), 2),
                number(later.seconds(), 3),
                later.peakMegabytes(),
                number(later.seconds() / smallerSeconds, 1));
        return later.seconds();
    }
}
