package org.jiaolu.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.chains.Circulations;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.gtfs.GtfsReader;
import org.jiaolu.read.qetrc.QetrcReader;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jiaolu.write.gtfs.GtfsWriter;
import org.jiaolu.write.qetrc.QetrcWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a roster for another tool: as GTFS blocks, qETRC circuits or chain text.
 *
 * @param source the feed or train graph that it was planned from; chain text takes none
 * @param dates of a feed, the date or the week that gets the blocks; null for the roster's own. Of a train graph, the day of a week's roster.
 * @param routes of a feed, those that were planned
 */
public record Export(@Nullable Path source, @Nullable PlanPeriod dates, List<String> routes) {
    public static final String FEED = ".zip";
    public static final String GRAPH = ".pyetgr";
    public static final String CHAINS = ".txt";

    /** What was changed in writing, and the judge's word on the roster, which is written even if it breaks rules. */
    public record Result(List<Text> notes, Assessment assessment) {}

    /** The target's ending chooses the format. */
    public Result write(Scenario scenario, Plan plan, Path target, Language language) {
        String name = target.toString().toLowerCase(Locale.ROOT);
        List<Text> notes;
        if (name.endsWith(FEED)) {
            Path feed = sourceOfKind(GtfsReader::recognises, Text.of("GTFS feed", "GTFS 数据"));
            notes = GtfsWriter.write(scenario, plan, new GtfsWriter.Source(feed, dates, routes), target);
        } else if (name.endsWith(GRAPH)) {
            Path graph = sourceOfKind(QetrcReader::recognises, Text.of("train graph", "运行图文件"));
            notes = QetrcWriter.write(scenario, plan, dates == null ? null : dates.start(), graph, target, language);
        } else {
            notes = writeChains(scenario, plan, target);
        }
        return new Result(notes, Judge.assess(scenario, plan));
    }

    /** A file that is missing is left for its reader to report. */
    private Path sourceOfKind(Predicate<Path> ofItsKind, Text kind) {
        if (source == null || (Files.exists(source) && !ofItsKind.test(source))) {
            throw new BadInputException(
                    Place.of(source == null ? "" : source.toString()),
                    "",
                    Text.of(
                            "The roster is written into a copy of the {0} that it was planned from.",
                            "交路要写入编制时所用{0}的副本。", kind),
                    Text.of("Give that {0} together with the roster.", "请连同交路表一起给出该{0}。", kind));
        }
        return source;
    }

    private List<Text> writeChains(Scenario scenario, Plan plan, Path target) {
        if (source != null) {
            throw new BadInputException(
                    Place.of(source.toString()),
                    "",
                    Text.of("Chain text is written from the roster alone.", "交路文本只需交路表即可导出。"),
                    Text.of("Leave this file out, or give -o its ending.", "请去掉此文件，或让 -o 使用与它相同的扩展名。"));
        }
        String chains = Circulations.write(scenario, plan);
        WholeFiles.writeText(target, chains);
        return List.of(Text.of(
                "{0} closed chains. Types, inspections and waits of whole {1} are not part of a chain.",
                "共 {0} 条闭合交路。交路文本不含车型、检修位置和整{1}停留。",
                chains.lines().count(),
                scenario.period().isWeek() ? Text.of("weeks", "周") : Text.of("days", "日")));
    }
}
