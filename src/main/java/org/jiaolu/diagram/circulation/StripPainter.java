package org.jiaolu.diagram.circulation;

import static org.jiaolu.diagram.circulation.TimeScale.LEFT;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Connection;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.diagram.Pen;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Draws one strip: its caption, its stations' lines, its trains, and the brackets that join them. */
final class StripPainter {
    private static final int ABOVE = -1;
    private static final int BELOW = 1;
    private static final double BRACKET = 5;
    /** A number stands above its line; on one that falls more steeply, to its left, clear of the next train's. */
    private static final double STEEP = Math.toRadians(54);

    private static final double LONGEST_NUMBER = 110;
    private static final Lettering CAPTION = Lettering.of(11);
    private static final Lettering WEEKDAYS = Lettering.of(12).bold();
    private static final double LONGEST_FACTS = 480;

    /** Where a time has been written. */
    private record Taken(double y, double left, double right) {}

    private final DiagramContext context;
    private final TimeScale scale;
    private final Strip strip;
    private final Rotation rotation;
    private final double top;
    private final PageLayers layers;
    private final int from;
    private final int until;
    private final Lettering numbers;
    private final Lettering times;
    private final List<Taken> taken = new ArrayList<>();

    StripPainter(DiagramContext context, TimeScale scale, Strip strip, double top, PageLayers layers) {
        this.context = context;
        this.scale = scale;
        this.strip = strip;
        this.rotation = strip.rotation();
        this.top = top;
        this.numbers = context.size().lettering(10).bold().centred();
        this.times = context.size().lettering(9).coloured(Colours.MUTED);
        this.layers = layers;
        this.from = scale.from() + scale.shift(strip.index());
        this.until = scale.until() + scale.shift(strip.index());
    }

    void paint() {
        caption();
        if (strip.namesDays()) {
            weekdays();
        }
        strip.stations().forEach(this::station);
        List<Leg> legs = rotation.legs();
        for (int position : strip.legs()) {
            Leg leg = legs.get(position);
            run(leg);
            if (leg.start() >= from) {
                departure(position);
            }
            if (leg.end() <= until) {
                arrival(position);
            }
        }
    }

    /** A long name is set smaller, and on two lines where the next station leaves room for that. */
    private void station(String station) {
        layers.line(PageLayers.STATION, LEFT, y(station), scale.right(), y(station));
        double room = LEFT - 14;
        Lettering name = (Lettering.of(12).width(station) > room
                        ? context.size().lettering(9)
                        : Lettering.of(12))
                .rightAligned();
        List<String> lines = name.wrap(station, room);
        if (lines.size() == 1 || strip.gap() < 2.5 * name.size()) {
            layers.marks().text(LEFT - 8, y(station), name.fit(station, room), name);
        } else {
            String rest = station.substring(lines.get(0).length()).strip();
            layers.marks().text(LEFT - 8, y(station) - name.size() * 0.55, lines.get(0), name);
            layers.marks().text(LEFT - 8, y(station) + name.size() * 0.55, name.fit(rest, room), name);
        }
    }

    private void caption() {
        double y = top + Strip.CAPTION / 2;
        List<Text> broken = context.breaches().rules(rotation);
        layers.ground()
                .box(DiagramPage.EDGE, top, scale.right() - DiagramPage.EDGE, Strip.CAPTION, Colours.SHADE, null);
        Lettering id = Lettering.of(12).bold().coloured(broken.isEmpty() ? Colours.INK : Colours.RED);
        layers.marks().text(DiagramPage.EDGE + 4, y, id.fit(strip.pattern().name(), LEFT - DiagramPage.EDGE - 8), id);
        double x = LEFT;
        boolean begins = strip.legs().get(0) == 0 && strip.index() == 0;
        if (context.isWeek() && !strip.namesDays()) {
            x = captionPart(x, strip.pattern().weekdays(1).in(context.language()), WEEKDAYS);
        }
        x = captionPart(x, CAPTION.fit(begins ? facts() : days(), LONGEST_FACTS), CAPTION);
        if (!broken.isEmpty()) {
            Lettering red = CAPTION.bold().coloured(Colours.RED);
            x = captionPart(x, red.fit(context.say("Breaks: {0}", "违反：{0}", broken), 300), red);
        }
        boolean last = scale.strip(rotation.last().end() - 1) == strip.index();
        layers.marks()
                .text(
                        scale.right() - 4,
                        y,
                        CAPTION.fit(last ? ending() : "…", scale.right() - 4 - x),
                        CAPTION.rightAligned());
    }

    /** Gives where the next part begins. */
    private double captionPart(double x, String text, Lettering lettering) {
        layers.marks().text(x, top + Strip.CAPTION / 2, text, lettering);
        return x + lettering.width(text) + 24;
    }

    /** Names each day of the rotation that begins in the strip, or at its left edge. */
    private void weekdays() {
        int first = strip.index() * scale.days() + 1;
        for (int day = first;
                day < first + scale.days() && day <= rotation.last().day();
                day++) {
            layers.marks()
                    .text(
                            x(Math.max(from, (day - 1) * Times.DAY)) + 4,
                            top + Strip.CAPTION + Strip.DAY_NAMES / 2 + 2,
                            strip.pattern().weekdays(day).in(context.language()),
                            WEEKDAYS);
        }
    }

    private String facts() {
        return context.patterns().facts(strip.pattern()).in(context.language());
    }

    private String days() {
        int first = strip.index() * scale.days() + 1;
        return scale.days() == 1
                ? context.say("continued, day {0}", "（续）第 {0} 天", first)
                : context.say("continued, from day {0}", "（续）自第 {0} 天起", first);
    }

    private String ending() {
        return context.patterns().ending(strip.pattern()).in(context.language());
    }

    /** The part of a leg that lies within the strip. A ring train leaves its station's line and comes back to it. */
    private void run(Leg leg) {
        Train train = leg.train();
        Pen pen =
                train == null ? PageLayers.EMPTY_RUN : (isCoupled(train, leg) ? PageLayers.COUPLED : PageLayers.TRAIN);
        int start = Math.max(from, leg.start());
        int end = Math.min(until, leg.end());
        String name = train == null ? context.say("empty", "回送") : numbers.fit(train.number(), LONGEST_NUMBER);
        Lettering lettering = numbers.coloured(pen.colour());
        if (leg.from().equals(leg.to())) {
            double y = y(leg.from());
            double peak = y - outerSide(leg.from()) * strip.gap() * 0.55;
            double middle = (x(start) + x(end)) / 2;
            layers.line(pen, x(start), y, middle, peak, x(end), y);
            layers.marks().text(middle, peak - outerSide(leg.from()) * 7, name, lettering);
            return;
        }
        double x1 = x(start);
        double y1 = y(leg, start);
        double x2 = x(end);
        double y2 = y(leg, end);
        layers.line(pen, x1, y1, x2, y2);
        if (3L * (end - start) >= leg.end() - leg.start() || end - start >= Times.DAY) {
            double angle = Math.atan2(y2 - y1, x2 - x1);
            double away = (angle > STEEP ? -1 : 1) * (5.5 + pen.width() / 2);
            double x = (x1 + x2) / 2 + away * Math.sin(angle);
            double y = (y1 + y2) / 2 - away * Math.cos(angle);
            layers.marks().text(x, y, name, lettering, Math.toDegrees(angle));
        }
    }

    private boolean isCoupled(Train train, Leg leg) {
        return context.workings()
                        .units(new TrainRun(
                                train, rotation.periodDay(context.scenario().period(), leg.day())))
                > 1;
    }

    private void departure(int position) {
        Leg leg = rotation.legs().get(position);
        int side = side(leg.from(), leg.to());
        if (position == 0) {
            layers.start(x(leg.start()), y(leg.from()));
        } else if (!strip.legs().contains(position - 1)) {
            bracket(rotation.legs().get(position - 1), leg, leg.from(), side);
        }
        time(leg.start(), leg.from(), side, false);
    }

    private void arrival(int position) {
        Leg leg = rotation.legs().get(position);
        int side = side(leg.to(), leg.from());
        if (position + 1 < rotation.legs().size()) {
            bracket(leg, rotation.legs().get(position + 1), leg.to(), side);
        } else if (context.scenario().plansMaintenance() && rotation.toDepot() != null) {
            double x = x(leg.end());
            double y = y(leg.to());
            layers.line(PageLayers.TURN, x, y, x + 12, y);
            layers.inspection(x + 14, y);
        } else {
            layers.end(x(leg.end()), y(leg.to()));
        }
        time(leg.end(), leg.to(), side, true);
    }

    /** Joins two legs, and is left open at an edge beyond which one of them lies. */
    private void bracket(Leg before, Leg after, String station, int side) {
        Pen pen = Connection.nightsBetween(before.end(), after.start()) > 0 ? PageLayers.NIGHT : PageLayers.TURN;
        if (context.breaches().between(rotation, before, after)) {
            pen = PageLayers.BROKEN;
        }
        double y = y(station);
        double bar = y + side * BRACKET;
        double left = x(Math.max(from, Math.min(until, before.end())));
        double right = x(Math.max(from, Math.min(until, after.start())));
        boolean leavesHere = after.start() < until && strip.stations().contains(after.from());
        layers.line(
                pen,
                left,
                before.end() < from ? bar : y,
                left,
                bar,
                right,
                bar,
                right,
                leavesHere ? y(after.from()) : bar);
    }

    /** Written beside the bracket, and left out where another time is in the way. */
    private void time(int moment, String station, int side, boolean arrival) {

        String text = Times.clock(Math.floorMod(moment, Times.DAY) / Times.MINUTE * Times.MINUTE);
        double width = times.width(text);
        double y = y(station) + side * 9;
        double left = arrival ? x(moment) - width - 2 : x(moment) + 2;
        Taken wanted = new Taken(y, left - 1, left + width + 1);
        if (taken.stream().noneMatch(other -> overlap(other, wanted))) {
            taken.add(wanted);
            layers.marks().text(left + width / 2, y, text, times.centred());
        }
    }

    private boolean overlap(Taken one, Taken other) {
        return Math.abs(one.y() - other.y()) < times.size() && one.left() < other.right() && other.left() < one.right();
    }

    /** The side of a station's line that faces away from a train's other end. */
    private int side(String station, String otherEnd) {
        if (station.equals(otherEnd)) {
            return outerSide(station);
        }
        return y(otherEnd) > y(station) ? ABOVE : BELOW;
    }

    private int outerSide(String station) {
        return strip.stations().indexOf(station) == 0 ? ABOVE : BELOW;
    }

    private double x(int time) {
        return scale.x(time - scale.shift(strip.index()));
    }

    private double y(String station) {
        return top + strip.depth(station);
    }

    private double y(Leg leg, int time) {
        if (time == leg.end()) {
            return y(leg.to());
        }
        double share = (time - leg.start()) / (double) (leg.end() - leg.start());
        return y(leg.from()) + share * (y(leg.to()) - y(leg.from()));
    }
}
