package org.jiaolu.write.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.UnitType;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** The workbook to start from: every table, explained, with a small made-up railway that can be planned at once. */
public final class Template {
    private static final int[] DEPARTURE_HOURS = {7, 9, 14, 17};
    private static final int RUN_SECONDS = 100 * Times.MINUTE;
    private static final int TURN_SECONDS = 30 * Times.MINUTE;

    private Template() {}

    public static void write(Path file, Language language) {
        ScenarioSheets.writeWorkbook(
                example(language),
                file,
                language,
                Text.of(
                        "The rows in this workbook are a made-up example. Replace those of timetable, stations, depots and types with your own, or delete them.",
                        "本工作簿中的数据是虚构的示例。请将“时刻表”“车站”“动车所”“车型”各表中的示例行换成实际数据，或将其删除。"));
    }

    static Scenario example(Language language) {
        String north = Text.of("Northport", "北港").in(language);
        String middle = Text.of("Midvale", "中川").in(language);
        String south = Text.of("Southbay", "南湾").in(language);
        List<Train> trains = new ArrayList<>();
        for (int hour : DEPARTURE_HOURS) {
            boolean shortTurn = hour == 9;
            String end = shortTurn ? middle : south;
            int run = shortTurn ? RUN_SECONDS / 2 : RUN_SECONDS;
            int out = hour * Times.HOUR;
            int back = out + run + TURN_SECONDS;
            trains.add(new Train("D" + (101 + trains.size()), north, end, out, out + run, null, List.of(), 1));
            trains.add(new Train("D" + (101 + trains.size()), end, north, back, back + run, null, List.of(), 1));
        }
        return Scenario.builder(trains)
                .stations(List.of(
                        new Station(north, 0.0, null, null, List.of()),
                        new Station(middle, 130.0, null, null, List.of()),
                        new Station(south, 260.0, 20 * Times.MINUTE, null, List.of())))
                .depots(List.of(new Depot(
                        Text.of("Northport depot", "北港动车所").in(language),
                        Map.of(north, 10 * Times.MINUTE),
                        List.of(),
                        2,
                        null)))
                .types(List.of(new UnitType("CRH2", 3, Rules.DEFAULTS)))
                .build();
    }
}
