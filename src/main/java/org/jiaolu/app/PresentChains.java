package org.jiaolu.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.chains.Circulations;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.gtfs.FeedChoice;
import org.jiaolu.read.gtfs.GtfsReader;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.qetrc.QetrcReader;
import org.jiaolu.read.table.Encodings;
import org.jiaolu.read.table.FileFaults;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** The railway's present chains: a text file with one a line, a GTFS feed's blocks, or a qETRC file's circuits. */
public final class PresentChains {
    private PresentChains() {}

    /** The opened input, with the plan of these chains in place of any other. */
    public static Opened read(Opened input, Path file, ReadOptions options) {
        Scenario scenario = input.scenario();
        List<Text> notes = new ArrayList<>(input.notes());
        Plan plan;
        if (QetrcReader.recognises(file) || GtfsReader.recognises(file)) {
            if (scenario.period().isWeek()) {
                throw new BadInputException(
                        Place.of(file.toString()),
                        "",
                        Text.of(
                                "Blocks and circuits are compared for one day, and this plan is for a week.",
                                "文件中的交路只能按一天比较，而此计划按一周编制。"),
                        Text.of(
                                "Choose a day with --date, or give the week's chains as text.",
                                "请用 --date 选定一天，或用文本给出一周的交路。"));
            }
            Imported imported = QetrcReader.recognises(file)
                    ? QetrcReader.read(file, true)
                    : GtfsReader.read(
                            file, new FeedChoice(options.period().orElse(scenario.period()), options.routes()), true);
            plan = PresentPlan.of(scenario, imported, file.toString());
            notes.add(PresentPlan.NOTE);
        } else {
            plan = Circulations.read(scenario, text(file), file.toString());
        }
        Circulations.caveat(scenario, plan).ifPresent(notes::add);
        return new Opened(scenario, plan, input.account(), notes, input.warnings());
    }

    private static String text(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file) || name.matches("(?i).*\\.(xlsx?|docx?|pdf)")) {
            throw new BadInputException(
                    Place.of(name),
                    "",
                    Text.of("Chains are read from a text file.", "交路须写在文本文件中。"),
                    Text.of(
                            "Save them as .txt, one closed chain a line, such as G1-G2-G3-G4.",
                            "请另存为 .txt 文件，每行一条闭合交路，如 G1-G2-G3-G4。"));
        }
        try {
            SizeLimits.checkFileSize(name, Files.size(file));
            return Encodings.decode(Files.readAllBytes(file), name).text();
        } catch (IOException e) {
            throw FileFaults.because(name, e);
        }
    }
}
