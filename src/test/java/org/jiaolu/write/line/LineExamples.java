package org.jiaolu.write.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineCases;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Lines;
import org.jiaolu.line.Period;
import org.jiaolu.line.Railway;
import org.jiaolu.line.RatioMatching;
import org.jiaolu.line.RatioMatching.Match;
import org.jiaolu.line.demand.Demand;
import org.jiaolu.line.demand.LineInput;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;

/** The line examples of {@code timetables/}. */
final class LineExamples {
    record Example(String file, String preface, LineInput input) {
        void writeTo(Path folder) {
            LineSheets.writeWorkbook(input, Text.verbatim(preface), folder.resolve(file), Language.EN);
        }

        @Override
        public String toString() {
            return file;
        }
    }

    private static final String GUANGZHOU = "Guangzhou Line 2, from Jin, Guo, Wang, Sun and Feng, China Railway Science"
            + " 43(3), 2022. Running times include the stops on the way. The paper sets no limit on turnback tracks,"
            + " and gives the stations by their codes only. 广州地铁2号线，取自金波、郭佑星、王青元、孙鹏飞、冯晓云，《中国铁道科学》2022 年第 43 卷第 3 期。原文的车站只有代号。";
    private static final String GUANGZHOU_TITLE = "广州地铁2号线 Guangzhou Line 2";

    private LineExamples() {}

    static List<Example> all() {
        Demand yShaped = LineCases.yShapedDemand(LineCases.yShaped().depot("Lakeside Depot", "Lakeside", 5));
        return List.of(
                new Example(
                        "demand-eight-stations.xlsx",
                        "The demand, hourly shares, train capacity and load factors are a textbook's worked example."
                                + " Distances, running times, turnbacks and the least headway are made up.",
                        input("Eight stations", LineCases.eightStations(), List.of(), List.of())),
                new Example(
                        "guangzhou-line-2.xlsx",
                        GUANGZHOU,
                        input(GUANGZHOU_TITLE, LineCases.guangzhouPeakHour(), List.of())),
                new Example(
                        "guangzhou-line-2-morning.xlsx",
                        GUANGZHOU,
                        input(GUANGZHOU_TITLE, LineCases.guangzhouMorning(), List.of())),
                new Example(
                        "shanghai-line-1.xlsx",
                        "Shanghai Line 1, from the published case of the layered method. Running times include the stops"
                                + " on the way. Each route has its own turnback track at Fujin Road.",
                        input("Shanghai Line 1", LineCases.shanghai(), List.of())),
                new Example(
                        "ratio-matching.xlsx",
                        "The six pairs of headways are table 1 of Jiang, Xu, Wu and Lü, Journal of Tongji University"
                                + " 38(5), 2010, one to a period. The line and the periods are made up.",
                        ratios()),
                new Example(
                        "made-up-y-line.xlsx",
                        "Made up: neither this Y-shaped line nor its passengers exist.",
                        input("Made-up Y-shaped line", yShaped, List.of(), List.of())),
                new Example(
                        "made-up-loop-and-line.xlsx",
                        "Made up: neither this loop nor the line that shares part of it exists.",
                        input("Made-up loop and line", LineCases.loopAndLine().line(), List.of())));
    }

    /** Each period is a whole number of its matched headways. */
    private static LineInput ratios() {
        Line bare = LineCases.ratioLine().line();
        List<Match> matches = new ArrayList<>();
        int start = Lines.time("6:00");
        for (int[] row : new int[][] {{9, 36}, {8, 40}, {7, 42}, {6, 36}, {5, 36}, {4, 36}}) {
            Map<String, Double> wanted = new LinkedHashMap<>();
            wanted.put("A-C", row[1] / 9.0);
            wanted.put("D-C", row[1] / (double) row[0]);
            matches.add(RatioMatching.match(start, start + 60 * row[1], bare.routes(), wanted));
            start += 60 * row[1];
        }
        Line line = new Line(
                bare.railway(),
                bare.routes(),
                matches.stream().map(Match::period).toList(),
                List.of());
        return input("Ratio matching on a made-up line", line, matches);
    }

    static LineInput input(String title, Line line, List<Match> matches) {
        Demand none = new Demand(line.railway(), line.routes(), List.of(), List.of(), List.of(), line.transfers());
        return input(title, none, line.periods(), matches);
    }

    private static LineInput input(String title, Demand demand, List<Period> periods, List<Match> matches) {
        Railway titled = demand.railway().with(demand.railway().rules().with(LineRule.TITLE, title));
        return new LineInput(
                new Demand(
                        titled,
                        demand.routes(),
                        demand.flows(),
                        demand.hours(),
                        demand.majorStations(),
                        demand.transfers()),
                periods,
                matches,
                Scenario.builder(List.of()).depots(titled.depots()).build(),
                List.of());
    }
}
