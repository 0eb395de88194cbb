package org.jiaolu.write.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.line.Direction;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Stop;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.judge.UnitWorking;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;

/** The timetable by station, each way, and the units' chains. */
final class TrainSheets {
    private static final double TIME_WIDTH = 9.5;
    private static final Text DEPOT = Text.of("depot", "入库");

    /** A column of the timetable. A loop calls at one station twice. */
    private record Call(String station, int visit) {}

    private final LineAssessment verdict;
    private final BookWriter book;
    private final Map<String, Integer> units = new HashMap<>();
    private final Map<String, String> followers = new HashMap<>();

    private TrainSheets(LineAssessment verdict, BookWriter book) {
        this.verdict = verdict;
        this.book = book;
        for (UnitWorking chain : verdict.workings()) {
            for (int i = 0; i < chain.legs().size(); i++) {
                units.put(chain.legs().get(i).number(), chain.unit());
                if (i > 0) {
                    followers.put(
                            chain.legs().get(i - 1).number(),
                            chain.legs().get(i).number());
                }
            }
        }
    }

    static void write(LineAssessment verdict, BookWriter book) {
        TrainSheets sheets = new TrainSheets(verdict, book);
        for (Direction direction : Direction.values()) {
            sheets.byStation(
                    direction == Direction.DOWN ? Text.of("Down trains", "下行时刻") : Text.of("Up trains", "上行时刻"),
                    verdict.timetable().trains().stream()
                            .filter(train -> train.direction() == direction)
                            .toList());
        }
        if (!verdict.timetable().depotRuns().isEmpty()) {
            sheets.byStation(
                    Text.of("Depot runs", "出入库空车"),
                    verdict.timetable().movements().stream()
                            .filter(LineTrain::isEmptyRun)
                            .toList());
        }
        sheets.chains();
    }

    private void byStation(Text name, List<LineTrain> trains) {
        SheetWriter sheet = book.sheet(name);
        sheet.pageHeader(name);
        List<Call> columns = columns(trains);
        List<Object> stations = new ArrayList<>(
                List.of(Text.of("Train", "车次"), Text.of("Route", "交路"), Text.of("Unit", "车底"), Text.of("Next", "接续")));
        List<Object> events = new ArrayList<>(List.of("", "", "", ""));
        for (Call call : columns) {
            stations.add(StyledValue.of(call.station).spanning(2));
            events.addAll(List.of(Text.of("arr", "到"), Text.of("dep", "发")));
        }
        sheet.header(stations);
        sheet.header(events);
        sheet.freezeColumns(2);
        for (int column = events.size() - 2 * columns.size(); column < events.size(); column++) {
            sheet.width(column, TIME_WIDTH);
        }
        int group = 0;
        for (LineTrain train : trains) {
            String next = followers.get(train.number());
            List<StyledValue> row = new ArrayList<>(List.of(
                    StyledValue.of(train.number()).bold(),
                    StyledValue.of(train.route()),
                    StyledValue.of(units.get(train.number())),
                    next == null ? StyledValue.of(DEPOT) : StyledValue.of(next)));
            List<Call> calls = calls(train);
            for (Call call : columns) {
                int at = calls.indexOf(call);
                Stop stop = at < 0 ? null : train.stops().get(at);
                row.add(
                        stop == null || at == 0
                                ? StyledValue.BLANK
                                : stop.passes() ? StyledValue.of("…").centred() : time(stop.arrival()));
                row.add(stop == null || at == calls.size() - 1 ? StyledValue.BLANK : time(stop.departure()));
            }
            sheet.bandedRow(group++, row);
        }
    }

    private static StyledValue time(int seconds) {
        return StyledValue.time(seconds).formatted("[hh]:mm:ss");
    }

    private static List<Call> calls(LineTrain train) {
        Map<String, Integer> visits = new HashMap<>();
        return train.stations().stream()
                .map(station -> new Call(station, visits.merge(station, 1, Integer::sum)))
                .toList();
    }

    /** Merges the routes' stations so that each reads from left to right, as far as they agree. */
    private static List<Call> columns(List<LineTrain> trains) {
        List<Call> columns = new ArrayList<>();
        for (List<Call> route :
                trains.stream().map(TrainSheets::calls).distinct().toList()) {
            int before = columns.size();
            for (int i = route.size() - 1; i >= 0; i--) {
                if (!columns.contains(route.get(i))) {
                    columns.add(before, route.get(i));
                }
                before = columns.indexOf(route.get(i));
            }
        }
        return columns;
    }

    private void chains() {
        SheetWriter sheet = book.sheet(Text.of("Unit chains", "车底周转"));
        sheet.title(Text.of("What each unit works, from depot exit to depot entry", "各车底自出库至入库担当的车次"));
        sheet.header(
                Text.of("Unit", "车底"),
                Text.of("Out at", "出库站"),
                Text.of("Starts", "开始"),
                Text.of("In at", "入库站"),
                Text.of("Ends", "结束"),
                Text.of("Trains", "车次数"),
                Text.of("km", "里程"),
                Text.of("Chain", "周转顺序"));
        sheet.width(2, TIME_WIDTH);
        sheet.width(4, TIME_WIDTH);
        for (UnitWorking chain : verdict.workings()) {
            sheet.bandedRow(
                    chain.unit(),
                    List.of(
                            chain.unit(),
                            gate(chain.first().from()),
                            time(chain.first().departure()),
                            gate(chain.last().to()),
                            time(chain.last().arrival()),
                            chain.trains().size(),
                            km(chain),
                            chain.legs().stream().map(LineTrain::number).collect(Collectors.joining(" – "))));
        }
    }

    private Text gate(String station) {
        return verdict.line()
                .railway()
                .depotAt(station)
                .map(depot -> Text.of("{0} ({1})", "{0}（{1}）", station, depot.name()))
                .orElse(Text.verbatim(station));
    }

    private StyledValue km(UnitWorking chain) {
        double sum = 0;
        for (LineTrain leg : chain.legs()) {
            Double km = verdict.line().network().km(leg.stations());
            if (km == null) {
                return StyledValue.BLANK;
            }
            sum += km;
        }
        return StyledValue.number(sum, 1);
    }
}
