package org.jiaolu.bench;

import static org.jiaolu.bench.MarkdownTable.number;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.jiaolu.app.Calendars;
import org.jiaolu.assess.Assessment;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.optimise.Optimiser;
import org.jiaolu.testing.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times planning and replaying a calendar of the optimiser's roster, which is made first and is not counted. */
@Command(
        name = "calendar",
        description = "Time the calendar for some days and for ten times as many.",
        showDefaultValues = true)
final class CalendarBenchmark implements Runnable {
    private static final LocalDate FIRST_DATE = LocalDate.of(2024, 7, 1);
    private static final int TIMES_LONGER = 10;

    @Parameters(paramLabel = "CASE", description = "Cases with depots.")
    List<String> cases = List.of("fixed:460");

    @Option(names = "--days", paramLabel = "N", description = "Of the shorter calendar.")
    int days = 30;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For making the roster.")
    int timeLimit = 30;

    @Override
    public void run() {
        List<Network> networks =
                cases.stream().map(name -> Cases.named(name, null)).toList();
        System.out.println(Benchmark.machine());
        MarkdownTable table = new MarkdownTable(
                "Case",
                "Days",
                "Roster units",
                "Spares",
                "Level 1",
                "Level 2",
                "Level 2 at (% of limit)",
                "Broken rules",
                "Seconds",
                "Peak heap (MB)",
                "Times the shorter's time");
        for (Network network : networks) {
            Assessment roster = Optimiser.optimise(
                            network.scenario(), Search.DEFAULT.withTimeLimit(Duration.ofSeconds(timeLimit)))
                    .assessment();
            double shorter = Double.NaN;
            for (int length : List.of(days, days * TIMES_LONGER)) {
                try (Stopwatch watch = new Stopwatch()) {
                    CalendarAssessment verdict = Calendars.plan(
                                    network.scenario(), roster.plan(), new CalendarRequest(FIRST_DATE, length))
                            .verdict();
                    double seconds = watch.seconds();
                    table.row(
                            network.name(),
                            length,
                            verdict.figures().rosterUnits(),
                            verdict.figures().spares(),
                            verdict.figures().level1Count(),
                            verdict.figures().level2Count(),
                            number(100 * verdict.figures().level2Share(), 1),
                            verdict.breaches().size(),
                            number(seconds, 2),
                            watch.peakMegabytes(),
                            number(seconds / shorter, 1));
                    shorter = seconds;
                }
            }
        }
    }
}
