package org.jiaolu.diagram.circulation;

import static org.jiaolu.diagram.circulation.TimeScale.LEFT;
import static org.jiaolu.diagram.circulation.TimeScale.RIGHT;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Connection;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.diagram.Pen;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;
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
    private static final Lettering NUMBER = Lettering.of(10).bold().centred();
    private static final Lettering TIME = Lettering.of(9).coloured(Colours.MUTED);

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
    private final List<Taken> taken = new ArrayList<>();

    StripPainter(DiagramContext context, TimeScale scale, Strip strip, double top, PageLayers layers) {
        this.context = context;
        this.scale = scale;
        this.strip = strip;
        this.rotation = strip.rotation();
        this.top = top;
        this.layers = layers;
        this.from = scale.from() + scale.shift(strip.index());
        this.until = scale.until() + scale.shift(strip.index());
    }

    void paint() {
        caption();
        Lettering name = Lettering.of(12).rightAligned();
        for (String station : strip.stations()) {
            Lettering fitted = name.width(station) > LEFT - 14 ? Lettering.of(9).rightAligned() : name;
            layers.line(PageLayers.STATION, LEFT, y(station), RIGHT, y(station));
            layers.marks().text(LEFT - 8, y(station), fitted.fit(station, LEFT - 14), fitted);
        }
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

    private void caption() {
        double y = top + Strip.CAPTION / 2;
        List<Text> broken = context.breaches().rules(rotation);
        layers.ground().box(DiagramPage.EDGE, top, RIGHT - DiagramPage.EDGE, Strip.CAPTION, Colours.SHADE, null);
        Lettering id = Lettering.of(12).bold().coloured(broken.isEmpty() ? Colours.INK : Colours.RED);
        layers.marks().text(DiagramPage.EDGE + 4, y, id.fit(rotation.id(), LEFT - DiagramPage.EDGE - 8), id);
        String facts = CAPTION.fit(strip.legs().get(0) == 0 && strip.index() == 0 ? facts() : days(), 480);
        layers.marks().text(LEFT, y, facts, CAPTION);
        if (!broken.isEmpty()) {
            Lettering red = CAPTION.bold().coloured(Colours.RED);
            String rules = red.fit(context.say("Breaks: {0}", "违反：{0}", broken), 340);
            layers.marks().text(LEFT + CAPTION.width(facts) + 24, y, rules, red);
        }
        boolean last = scale.strip(rotation.last().end() - 1) == strip.index();
        layers.marks().text(RIGHT - 4, y, CAPTION.fit(last ? ending() : "…", 320), CAPTION.rightAligned());
    }

    private String facts() {
        List<String> facts = new ArrayList<>();
        if (rotation.type() != null) {
            facts.add(rotation.type());
        }
        facts.add(context.say(rotation.days() == 1 ? "{0} unit" : "{0} units", "{0} 组", rotation.days()));
        if (strip.figures().kmKnown()) {
            facts.add(context.say("{0} km", "{0} 公里", strip.figures().km()));
        }
        facts.add(context.say(
                "utilisation {0}", "运用时间 {0}", Times.duration(strip.figures().utilisationSeconds())));
        return String.join(" · ", facts);
    }

    private String days() {
        int first = strip.index() * scale.days() + 1;
        return scale.days() == 1
                ? context.say("continued, day {0}", "（续）第 {0} 天", first)
                : context.say("continued, from day {0}", "（续）自第 {0} 天起", first);
    }

    private String ending() {
        return context.scenario().plansMaintenance() && rotation.toDepot() != null
                ? context.say("Level 1 at {0}, then {1}", "{0}一级修，后接 {1}", rotation.toDepot(), rotation.next())
                : context.say("Then {0}", "后接 {0}", rotation.next());
    }

    /** The part of a leg that lies within the strip. A ring train leaves its station's line and comes back to it. */
    private void run(Leg leg) {
        Train train = leg.train();
        Pen pen = train == null ? PageLayers.EMPTY_RUN : (train.units() > 1 ? PageLayers.COUPLED : PageLayers.TRAIN);
        int start = Math.max(from, leg.start());
        int end = Math.min(until, leg.end());
        String name = train == null ? context.say("empty", "回送") : NUMBER.fit(train.number(), LONGEST_NUMBER);
        Lettering lettering = NUMBER.coloured(pen.colour());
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
        double width = TIME.width(text);
        double y = y(station) + side * 9;
        double left = arrival ? x(moment) - width - 2 : x(moment) + 2;
        Taken wanted = new Taken(y, left - 1, left + width + 1);
        if (taken.stream().noneMatch(other -> overlap(other, wanted))) {
            taken.add(wanted);
            layers.marks().text(left + width / 2, y, text, TIME.centred());
        }
    }

    private static boolean overlap(Taken one, Taken other) {
        return Math.abs(one.y() - other.y()) < TIME.size() && one.left() < other.right() && other.left() < one.right();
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
