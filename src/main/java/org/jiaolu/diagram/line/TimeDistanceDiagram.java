package org.jiaolu.diagram.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.diagram.Canvas;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.diagram.Pen;
import org.jiaolu.diagram.line.StationAxis.Level;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Route;
import org.jiaolu.line.Stop;
import org.jiaolu.line.Track;
import org.jiaolu.line.judge.Conflict;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.judge.UnitWorking;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * The time–distance diagram (运行图): time runs to the right and down trains run down. A bracket joins the two trains of
 * a turnback, a circle marks a depot exit, and a triangle a depot entry.
 */
public final class TimeDistanceDiagram {
    private static final int GRID_SECONDS = 10 * Times.MINUTE;
    private static final int PAGE_SECONDS = 2 * Times.HOUR;
    private static final int LONGEST_SINGLE_PAGE = 3 * Times.HOUR;
    private static final double LEFT = 120;
    private static final double RIGHT = 30;
    private static final double TOP = 70;
    private static final double PAGE_PLOT = Drawing.PAGE_WIDTH - LEFT - RIGHT;
    private static final int LANES = 6;
    private static final double LANE_STEP = 4.5;
    private static final Lettering STATION = Lettering.of(12).rightAligned();
    private static final Lettering NUMBER = Lettering.of(8.5);

    /** A moment on a station's line, and the side of that line, 1 below or -1 above, on which the train is not. */
    private record Tip(int time, double y, int side) {}

    private record Turn(Tip in, Tip out, LineTrain train) {}

    private final LineAssessment verdict;
    private final Language language;
    private final int from;
    private final int until;
    private final double plotWidth;
    private final StationAxis axis;
    private final List<String> routes;
    private final Canvas canvas = new Canvas();

    private TimeDistanceDiagram(LineAssessment verdict, Language language, int from, int until, double plotWidth) {
        this.verdict = verdict;
        this.language = language;
        this.from = from;
        this.until = until;
        this.plotWidth = plotWidth;
        axis = new StationAxis(
                verdict.line().network(), verdict.timetable().movements(), TOP, Drawing.PAGE_HEIGHT - 26);
        routes = verdict.line().routes().stream().map(Route::name).toList();
    }

    /** Two hours to a page, or all on one where the service is short. */
    public static List<Drawing> pages(LineAssessment verdict, Language language) {
        int first = first(verdict);
        int last = last(verdict);
        int span = last - first <= LONGEST_SINGLE_PAGE ? last - first : PAGE_SECONDS;
        List<Drawing> pages = new ArrayList<>();
        for (int start = first; start < last; start += span) {
            pages.add(new TimeDistanceDiagram(verdict, language, start, start + span, PAGE_PLOT).draw());
        }
        return pages;
    }

    /** In one piece, as wide as the service is long. */
    public static Drawing whole(LineAssessment verdict, Language language) {
        int span = last(verdict) - first(verdict);
        double width = Math.max(PAGE_PLOT, Math.rint(PAGE_PLOT * span / PAGE_SECONDS));
        return new TimeDistanceDiagram(verdict, language, first(verdict), last(verdict), width).draw();
    }

    private static int first(LineAssessment verdict) {
        int first = verdict.timetable().movements().stream()
                .mapToInt(LineTrain::departure)
                .min()
                .orElse(0);
        return first / GRID_SECONDS * GRID_SECONDS;
    }

    private static int last(LineAssessment verdict) {
        int last = verdict.timetable().movements().stream()
                .mapToInt(LineTrain::arrival)
                .max()
                .orElse(0);
        return (last / GRID_SECONDS + 1) * GRID_SECONDS;
    }

    private Drawing draw() {
        String name = verdict.line().rules().value(LineRule.TITLE);
        String title = Text.of(
                        "{0}Time–distance diagram, {1}–{2}",
                        "{0}列车运行图 {1}–{2}",
                        name.isEmpty() ? Text.EMPTY : Text.of("{0}: ", "{0}：", name),
                        Times.clock(from),
                        Times.clock(until))
                .in(language);
        Lettering heading = Lettering.of(17).bold();
        canvas.text(LEFT, 18, heading.fit(title, plotWidth), heading);
        drawKey();
        drawGrid();
        List<LineTrain> shown = verdict.timetable().movements().stream()
                .filter(train -> train.arrival() > from && train.departure() < until)
                .sorted(Comparator.comparing(LineTrain::route))
                .toList();
        shown.forEach(this::drawTrain);
        drawTurnbacks();
        shown.forEach(this::drawNumber);
        verdict.workings().forEach(this::drawDepotMarks);
        verdict.conflicts().forEach(this::drawConflict);
        return canvas.drawing(title, LEFT + plotWidth + RIGHT, axis.bottom() + 26);
    }

    private double x(int time) {
        return LEFT + plotWidth * (time - from) / (until - from);
    }

    private boolean shows(int time) {
        return time >= from && time < until;
    }

    private Pen pen(LineTrain train) {
        return train.isEmptyRun()
                ? Pen.of(Colours.MUTED, 1).dashed()
                : Pen.of(Colours.series(routes.indexOf(train.route())), 1);
    }

    private void drawKey() {
        double y = 44;
        double x = LEFT;
        for (int i = 0; i < routes.size(); i++) {
            canvas.line(x, y, x + 20, y, Pen.of(Colours.series(i), 2));
            x = keyLabel(x + 26, y, Text.verbatim(routes.get(i)));
        }
        if (!verdict.timetable().depotRuns().isEmpty()) {
            canvas.line(x, y, x + 20, y, Pen.of(Colours.MUTED, 1).dashed());
            x = keyLabel(x + 26, y, Text.of("empty run", "空车"));
        }
        canvas.polyline(Pen.of(Colours.INK, 1), x, y + 4, x, y - 4, x + 16, y - 4, x + 16, y + 4);
        x = keyLabel(x + 22, y, Text.of("turnback", "折返"));
        exitMark(x + 4, y);
        x = keyLabel(x + 14, y, Text.of("depot exit", "出库"));
        entryMark(x + 4, y);
        x = keyLabel(x + 14, y, Text.of("depot entry", "入库"));
        if (!verdict.compliant()) {
            canvas.circle(x + 7, y, 7, null, Pen.of(Colours.RED, 2));
            keyLabel(x + 20, y, Text.of("conflict: this timetable cannot be run", "冲突：此运行图不能直接使用"));
        }
    }

    private double keyLabel(double x, double y, Text label) {
        Lettering lettering = Lettering.of(12);
        String text = lettering.fit(label.in(language), 260);
        canvas.text(x, y, text, lettering);
        return x + lettering.width(text) + 22;
    }

    private void drawGrid() {
        List<Level> levels = axis.levels();
        for (boolean hours : List.of(false, true)) {
            for (int time = from; time <= until; time += GRID_SECONDS) {
                if (hours == (time % Times.HOUR == 0)) {
                    canvas.line(x(time), TOP, x(time), axis.bottom(), Pen.of(hours ? Colours.RULE : Colours.GRID, 1));
                }
            }
        }
        levels.forEach(level -> canvas.line(
                LEFT, level.y(), LEFT + plotWidth, level.y(), Pen.of(level.major() ? Colours.MUTED : Colours.GRID, 1)));
        for (int time = from; time <= until; time += GRID_SECONDS) {
            Lettering clock = time % Times.HOUR == 0
                    ? Lettering.of(12).bold()
                    : Lettering.of(10).coloured(Colours.MUTED);
            canvas.text(x(time), TOP - 7, Times.clock(time), clock.centred());
            canvas.text(x(time), axis.bottom() + 10, Times.clock(time), clock.centred());
        }
        for (Level level : levels) {
            Lettering lettering = level.major() ? STATION.bold() : STATION;
            canvas.text(LEFT - 8, level.y(), lettering.fit(level.station(), LEFT - 12), lettering);
        }
    }

    /** One line for each band that the train runs through, cut at the edges of the page. */
    private void drawTrain(LineTrain train) {
        List<Stop> stops = train.stops();
        List<Tip> points = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            Track track = new Track(stops.get(i - 1).station(), stops.get(i).station());
            if (!points.isEmpty() && points.get(points.size() - 1).y != axis.start(track)) {
                drawCut(points, pen(train));
                points.clear();
            }
            points.add(new Tip(stops.get(i - 1).departure(), axis.start(track), 0));
            points.add(new Tip(stops.get(i).arrival(), axis.end(track), 0));
        }
        drawCut(points, pen(train));
    }

    private void drawCut(List<Tip> points, Pen pen) {
        List<Double> xy = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Tip a = points.get(i - 1);
            Tip b = points.get(i);
            if (b.time >= from && a.time <= until) {
                double slope = b.time == a.time ? 0 : (b.y - a.y) / (b.time - a.time);
                int start = Math.max(from, a.time);
                int end = Math.min(until, b.time);
                if (xy.isEmpty()) {
                    xy.addAll(List.of(x(start), a.y + slope * (start - a.time)));
                }
                xy.addAll(List.of(x(end), b.y - slope * (b.time - end)));
            }
        }
        if (!xy.isEmpty()) {
            canvas.polyline(pen, xy.stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    private Tip start(LineTrain train) {
        Track track = Track.along(train.stations()).get(0);
        return new Tip(train.departure(), axis.start(track), axis.end(track) > axis.start(track) ? -1 : 1);
    }

    private Tip end(LineTrain train) {
        Track track = Track.along(train.stations()).get(train.stops().size() - 2);
        return new Tip(train.arrival(), axis.end(track), axis.end(track) > axis.start(track) ? 1 : -1);
    }

    /** Along the line, just after its origin. */
    private void drawNumber(LineTrain train) {
        if (shows(train.departure())) {
            Track track = Track.along(train.stations()).get(0);
            double angle = Math.atan2(
                    axis.end(track) - axis.start(track), x(train.stops().get(1).arrival()) - x(train.departure()));
            canvas.text(
                    x(train.departure()) + 6 * Math.cos(angle) + 5 * Math.abs(Math.sin(angle)),
                    axis.start(track) + 6 * Math.sin(angle) - 5 * Math.cos(angle) * Math.signum(angle),
                    train.number(),
                    NUMBER.coloured(pen(train).colour()),
                    Math.toDegrees(angle));
        }
    }

    /** Units that stand at one terminal together get brackets of different depths. */
    private void drawTurnbacks() {
        List<Turn> turns = new ArrayList<>();
        for (UnitWorking chain : verdict.workings()) {
            for (int i = 1; i < chain.legs().size(); i++) {
                turns.add(new Turn(
                        end(chain.legs().get(i - 1)),
                        start(chain.legs().get(i)),
                        chain.legs().get(i - 1)));
            }
        }
        turns.sort(Comparator.comparingInt(turn -> turn.in.time));
        Map<Double, int[]> freeFrom = new HashMap<>();
        for (Turn turn : turns) {
            int[] lanes = freeFrom.computeIfAbsent(turn.in.y + turn.in.side, unused -> new int[LANES]);
            int lane = 0;
            for (int other = 1; other < LANES && lanes[lane] >= turn.in.time; other++) {
                lane = lanes[other] < lanes[lane] ? other : lane;
            }
            lanes[lane] = turn.out.time;
            drawBracket(turn, 7 + LANE_STEP * lane);
        }
    }

    /** A loop, or a turn from one band into another, has half a bracket at either end. */
    private void drawBracket(Turn turn, double depth) {
        Tip in = turn.in;
        Tip out = turn.out;
        Tip inCorner = new Tip(in.time, in.y + in.side * depth, 0);
        if (in.y == out.y) {
            drawCut(List.of(in, inCorner, new Tip(out.time, inCorner.y, 0), out), pen(turn.train));
        } else {
            double outY = out.y + out.side * depth;
            drawCut(List.of(in, inCorner, new Tip(out.time, inCorner.y, 0)), pen(turn.train));
            drawCut(List.of(new Tip(in.time, outY, 0), new Tip(out.time, outY, 0), out), pen(turn.train));
        }
    }

    private void drawDepotMarks(UnitWorking chain) {
        Tip start = start(chain.first());
        Tip end = end(chain.last());
        if (shows(start.time)) {
            exitMark(x(start.time), start.y + 4 * start.side);
        }
        if (shows(end.time)) {
            entryMark(x(end.time), end.y + 4 * end.side);
        }
    }

    private void exitMark(double x, double y) {
        canvas.circle(x, y, 3, Colours.WHITE, Pen.of(Colours.INK, 1));
    }

    private void entryMark(double x, double y) {
        canvas.polygon(Colours.INK, null, x - 3.5, y + 3, x + 3.5, y + 3, x, y - 3.5);
    }

    private void drawConflict(Conflict conflict) {
        for (Level level : axis.levels()) {
            if (level.station().equals(conflict.station()) && shows(conflict.time())) {
                canvas.circle(x(conflict.time()), level.y(), 7, null, Pen.of(Colours.RED, 2));
            }
        }
    }
}
