package org.jiaolu.read.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.gtfs.FeedChoice;
import org.jiaolu.read.gtfs.GtfsReader;
import org.jiaolu.read.layout.Headers;
import org.jiaolu.read.qetrc.QetrcReader;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.FaultKinds;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Question;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * Reads workbooks, CSV files, folders, GTFS feeds and qETRC graphs into one scenario; several inputs add up. Every
 * method throws a {@link BadInputException} with all the faults that it found.
 */
public final class ScenarioReader {
    private static final Scenario NOTHING = Scenario.builder(List.of()).build();

    private final ReadOptions options;
    private final Findings findings = new Findings();
    private final Headers headers;
    private final SheetClassifier sources;
    private final List<Imported> imported = new ArrayList<>();
    private final List<Fault> skipped = new ArrayList<>();
    private final List<String> files = new ArrayList<>();
    private boolean onlyOurOutput = true;
    private boolean describesLine;

    private ScenarioReader(ReadOptions options) {
        this.options = options;
        headers = Headers.of(options.columns(), Answers.of(options.readAs()));
        sources = new SheetClassifier(headers, findings);
    }

    public static Reading read(List<Path> inputs, ReadOptions options) {
        return addTo(NOTHING, inputs, options);
    }

    /** Adds the inputs' tables to a scenario, as {@code units} and {@code unavailable} are added to a roster's. */
    public static Reading addTo(Scenario base, List<Path> inputs, ReadOptions options) {
        ScenarioReader reader = new ScenarioReader(options);
        reader.takeAll(inputs);
        return reader.finish(base);
    }

    /**
     * Reads the inputs, and takes from the present tables each that they do not bring. There may be no inputs.
     *
     * @param present a sheet for each table, named as that table
     * @param rules those that hold unless a rules table sets them
     * @param settled whether the present timetable is to be taken as {@link #stored} takes it
     */
    public static Reading over(Book present, Rules rules, boolean settled, List<Path> inputs, ReadOptions options) {
        ScenarioReader reader = new ScenarioReader(options);
        reader.takeAll(inputs);
        SheetClassifier sources = reader.sources;
        boolean newTrains = !sources.drafts.isEmpty() || !reader.imported.isEmpty() || sources.timetableIncomplete;
        List<Sheet> kept = Tables.ALL.stream()
                .filter(form -> sources.rows(form).isEmpty())
                .filter(form -> !(newTrains && (form.equals(Tables.TIMETABLE) || form.equals(Tables.LEFT_OUT))))
                .flatMap(form -> present.sheets(form).stream())
                .toList();
        int told = sources.account.size();
        sources.add(new Book(present.file(), kept, Map.of()).with(options.edits()), true);
        sources.account.subList(told, sources.account.size()).clear();
        reader.onlyOurOutput = newTrains ? reader.onlyOurOutput : settled;
        return reader.finish(NOTHING.with(rules));
    }

    private void takeAll(List<Path> inputs) {
        for (Path input : new LinkedHashSet<>(inputs)) {
            files.add(input.toString());
            sources.timetableIncomplete |= findings.attempt(() -> take(input)).isEmpty();
        }
    }

    /** As {@link #read}, for workbooks and CSV files that are open already. */
    public static Reading readBooks(List<Book> books, ReadOptions options) {
        ScenarioReader reader = new ScenarioReader(options);
        for (Book book : books) {
            reader.files.add(book.file());
            reader.take(book);
        }
        return reader.finish(NOTHING);
    }

    /**
     * The scenario that {@link ScenarioSheets} wrote into a workbook, equal to what was written. Other sheets are
     * ignored, names are taken as they stand, and only a time typed in since can be doubted.
     */
    public static Scenario stored(Book book) {
        ScenarioReader reader = new ScenarioReader(ReadOptions.DEFAULTS);
        reader.files.add(book.file());
        reader.sources.add(book, true);
        return reader.finish(NOTHING).scenario();
    }

    private Path take(Path input) {
        if (QetrcReader.recognises(input)) {
            take(QetrcReader.read(input, options.skipBadRows()));
        } else if (GtfsReader.recognises(input)) {
            boolean ownRoutes = Answers.of(options.readAs()).to(Question.ROUTES).equals(Optional.of("own"));
            take(GtfsReader.read(
                    input,
                    new FeedChoice(options.period().orElse(null), options.routes(), ownRoutes),
                    options.skipBadRows()));
        } else {
            take(Files.isDirectory(input) ? Book.readFolder(input, Tables.ALL) : Book.read(input));
        }
        return input;
    }

    private void take(Book book) {
        boolean output = SheetClassifier.isOutput(book);
        onlyOurOutput &= output;
        describesLine |= book.sheet("sections", "区间").isPresent();
        sources.add(book.with(options.edits()), output);
    }

    private void take(Imported trains) {
        onlyOurOutput = false;
        imported.add(trains);
        sources.account.addAll(trains.notes());
        trains.warnings().forEach(findings::warn);
        skipped.addAll(trains.skipped());
    }

    private Reading finish(Scenario base) {
        Place inputs = Place.of(String.join(", ", files));
        SizeLimits.checkTrains(
                inputs.file(),
                imported.stream().mapToInt(file -> file.trains().size()).sum() + sources.drafts.size());
        headers.unmet().forEach(findings::fault);
        if (sources.drafts.isEmpty()
                && imported.isEmpty()
                && base.allTrains().trains().isEmpty()) {
            sources.timetableIncomplete = true;
            if (describesLine) {
                findings.fault(new Fault(
                        inputs,
                        "",
                        Text.of("This describes a line, and has no trains yet.", "这是线路资料，其中还没有车次。"),
                        Text.of(
                                "Make its timetable with \"jiaolu line demand\" and \"jiaolu line timetable\".",
                                "请先用“jiaolu line demand”和“jiaolu line timetable”生成时刻表。")));
            }
        }
        ScenarioAssembler assembly = new ScenarioAssembler(base, sources, options, onlyOurOutput, findings);
        Scenario scenario = assembly.build(imported);
        if (scenario.trains().isEmpty() && !findings.hasFaults()) {
            findings.fault(new Fault(
                    inputs,
                    "",
                    Text.of("There are no trains.", "没有任何车次。"),
                    Text.of(
                            "Give a timetable with a row for each train; \"jiaolu template\" writes an example.",
                            "请提供每个车次一行的时刻表；可用“jiaolu template”生成示例。")));
        }
        findings.throwIfFaulty();
        skipped.addAll(assembly.skipped());
        Optional<Fault> summary = assembly.skippedSummary();
        Set<Fault> warnings = new LinkedHashSet<>(summary.stream().toList());
        warnings.addAll(findings.warnings());
        warnings.addAll(FaultKinds.gather(skipped));
        return new Reading(
                scenario, List.copyOf(warnings), skipped.stream().distinct().toList(), sources.account);
    }
}
