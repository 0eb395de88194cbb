package org.jiaolu.api;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jiaolu.advice.Depth;
import org.jiaolu.app.Inputs;
import org.jiaolu.app.Opened;
import org.jiaolu.app.Planning;
import org.jiaolu.app.PresentChains;
import org.jiaolu.model.Rules;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.table.Answers;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.RosterReport.Method;
import org.jiaolu.solve.Search;
import org.jiaolu.text.Language;

/**
 * Plans and checks rosters. Each {@code with} method returns a copy with one setting changed.
 *
 * <pre>{@code
 * Roster roster = Jiaolu.create().withRule("min_turnaround", "20").plan(Path.of("timetable.xlsx"));
 * roster.writeWorkbook(Path.of("roster.xlsx"));
 * }</pre>
 *
 * <p>Inputs are those of the command line. Any method that reads them throws {@link InputException} where they cannot
 * be used. A plan that breaks rules is not an error: see {@link Roster#compliant()}.
 *
 * @since 1.0
 */
public final class Jiaolu {
    private final Language language;
    private final ReadOptions options;
    private final Search search;

    private Jiaolu(Language language, ReadOptions options, Search search) {
        this.language = language;
        this.options = options;
        this.search = search;
    }

    /** With English messages, the input's own rules, seed 1 and no time limit. */
    public static Jiaolu create() {
        return new Jiaolu(Language.EN, ReadOptions.DEFAULTS, Search.DEFAULT);
    }

    /** Messages and sheets are Chinese for a Chinese locale, and otherwise English. */
    public Jiaolu withLocale(Locale locale) {
        return new Jiaolu(Language.of(locale), options, search);
    }

    /**
     * Sets a rule whatever the input says, as {@code --set} does.
     *
     * @throws InputException for an unknown rule, or a value that it cannot take
     */
    public Jiaolu withRule(String rule, String value) {
        Rules set = InputException.guard(language, () -> Rules.parse(List.of(rule + "=" + value), ""));
        return new Jiaolu(language, options.withOverrides(options.overrides().with(set)), search);
    }

    /** Takes the trains that run on this date, from an input that has running dates. */
    public Jiaolu withDate(LocalDate runningDate) {
        return new Jiaolu(language, options.withWeek(null).withDate(runningDate), search);
    }

    /**
     * Takes the Monday-to-Sunday week in which this date lies, in place of any single date.
     *
     * @since 1.1
     */
    public Jiaolu withWeek(LocalDate dateInWeek) {
        return new Jiaolu(language, options.withDate(null).withWeek(dateInWeek), search);
    }

    /**
     * Answers a question about how the timetable is written, as {@code --read-as times=minutes} does.
     *
     * @throws InputException for an unknown question or answer
     * @since 1.1
     */
    public Jiaolu withReadAs(String question, String answer) {
        String all = options.readAs() + "," + question + "=" + answer;
        InputException.guard(language, () -> Answers.of(all));
        return new Jiaolu(language, options.withReadAs(all), search);
    }

    /** The same input and seed give the same plan, unless a time limit cuts the search short. */
    public Jiaolu withSeed(long seed) {
        return new Jiaolu(language, options, search.withSeed(seed));
    }

    /** Ends the search after this long, which must be more than zero. */
    public Jiaolu withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("The time limit must be more than zero, not " + limit);
        }
        return new Jiaolu(language, options, search.withTimeLimit(limit));
    }

    /** The best plan that the optimiser finds. */
    public Roster plan(Path... inputs) {
        return roster(() -> optimise(Inputs.read(some(inputs), options)));
    }

    /** The plan of the published compact method. */
    public Roster planCompact(Path... inputs) {
        return roster(() -> {
            Opened opened = Inputs.read(some(inputs), options);
            return opened.annotate(Planning.compact(opened.scenario(), Depth.QUICK));
        });
    }

    /** Plans a changed timetable, keeping as many connections of an earlier roster as the best cost allows. */
    public Roster replan(Path earlierRoster, Path... inputs) {
        return roster(() -> optimise(Inputs.readAfter(earlierRoster, some(inputs), options)));
    }

    /** Reads a roster workbook, edited or not, and recomputes it. */
    public Roster check(Path rosterWorkbook) {
        return roster(() -> {
            Opened opened = Inputs.roster(rosterWorkbook, options);
            return opened.annotate(Planning.judge(opened.judged(), Method.HAND));
        });
    }

    /** Judges a file of closed chains, one a line, with the fewest inspections that comply. */
    public Roster checkChains(Path chains, Path... inputs) {
        return roster(() -> {
            Opened opened = PresentChains.read(Inputs.read(some(inputs), options), chains, options);
            return opened.annotate(Planning.judge(opened.judged(), Method.CIRCULATIONS));
        });
    }

    private RosterReport optimise(Opened opened) {
        return opened.annotate(Planning.optimise(opened.scenario(), search.keeping(opened.plan()), Depth.QUICK));
    }

    private Roster roster(Supplier<RosterReport> work) {
        return new Roster(InputException.guard(language, work), language);
    }

    private static List<Path> some(Path... inputs) {
        if (inputs.length == 0) {
            throw new IllegalArgumentException("At least one input is needed");
        }
        return List.of(inputs);
    }
}
