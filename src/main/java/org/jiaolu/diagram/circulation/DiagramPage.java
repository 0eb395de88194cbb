package org.jiaolu.diagram.circulation;

import static org.jiaolu.diagram.circulation.TimeScale.LEFT;
import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.jiaolu.assess.Compliance;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.diagram.Pen;
import org.jiaolu.report.RotationPattern;
import org.jiaolu.report.RotationPatterns;

/** Draws one page: its title, the time axis above and below its strips, and the key. */
final class DiagramPage {
    static final double EDGE = 12;

    /** The reader's bold font may be this much wider than the one measured. */
    private static final double WIDER_FONTS = 1.2;

    private static final double TOP = 62;
    private static final double BOTTOM = 44;
    static final double FRAME_HEIGHT = TOP + BOTTOM;

    private static final double HOUR_LABEL_PIXELS = 22;
    private static final double KEY_GAPS_A_PAGE = 66;
    private static final Lettering TITLE = Lettering.of(18).bold();
    private static final Lettering SMALL = Lettering.of(11).coloured(Colours.MUTED);

    private final DiagramContext context;
    private final TimeScale scale;
    private final PageLayers layers = new PageLayers();
    private double keyX = EDGE;

    DiagramPage(DiagramContext context, TimeScale scale) {
        this.context = context;
        this.scale = scale;
    }

    Drawing draw(String name, List<RotationPattern> chapter, List<Strip> strips, int number, int pages) {
        double y = TOP;
        for (Strip strip : strips) {
            new StripPainter(context, scale, strip, y, layers).paint();
            grid(y + Strip.CAPTION, y + strip.height());
            y += strip.height();
        }
        axis(y, strips.stream().allMatch(strip -> strip.index() == 0));
        key(y + BOTTOM - 13);
        String title = name.isEmpty()
                ? context.say("Circulation diagram", "动车组交路图")
                : context.say("Circulation diagram: {0}", "动车组交路图　{0}", TITLE.fit(name, 420));
        heading(title, chapter, number, pages);
        return layers.flattened().drawing(title, context.size().width(), y + BOTTOM);
    }

    private void heading(String title, List<RotationPattern> chapter, int number, int pages) {
        layers.marks().text(EDGE, 18, title, TITLE);
        Compliance compliance = context.assessment().compliance();
        if (compliance != Compliance.COMPLIANT) {
            layers.marks()
                    .text(
                            EDGE + TITLE.width(title) * WIDER_FONTS + 30,
                            18,
                            context.say(
                                    compliance.label().en(), compliance.label().zh()),
                            Lettering.of(15).bold().coloured(Colours.of(compliance)));
        }
        String totals =
                RotationPatterns.totals(context.scenario().period(), chapter).in(context.language());
        String page = pages == 1 || !context.size().numbered()
                ? ""
                : context.say(" · Page {0} of {1}", " · 第 {0} 页，共 {1} 页", number, pages);
        layers.marks().text(scale.right(), 18, totals + page, SMALL.rightAligned());
    }

    private void grid(double top, double bottom) {
        for (int time = scale.from(); time <= scale.until(); time += HOUR) {
            double x = scale.x(time);
            layers.line(time % DAY == 0 ? PageLayers.MIDNIGHT : PageLayers.HOUR_LINE, x, top, x, bottom);
        }
    }

    /** Days are named only where they are the same for every strip of the page. */
    private void axis(double bottom, boolean daysNamed) {
        int step = scale.pixelsPerHour() >= HOUR_LABEL_PIXELS ? HOUR : 2 * HOUR;
        for (int time = scale.from(); time <= scale.until(); time += HOUR) {
            if (time % step == 0) {
                String hour = Integer.toString(Math.floorMod(time, DAY) / HOUR);
                Lettering lettering = time % DAY == 0 ? Lettering.of(11).bold().centred() : SMALL.centred();
                layers.marks().text(scale.x(time), TOP - 8, hour, lettering);
                layers.marks().text(scale.x(time), bottom + 10, hour, lettering);
            }
        }
        layers.line(PageLayers.STATION, EDGE, bottom, scale.right(), bottom);
        for (int day = 0; daysNamed && day < scale.days(); day++) {
            double left = Math.max(LEFT, scale.x(day * DAY));
            double right = Math.min(scale.right(), scale.x((day + 1) * DAY));
            if (right - left > 60) {
                String label = context.say("Day {0}", "第 {0} 天", day + 1);
                layers.marks()
                        .text(
                                (left + right) / 2,
                                TOP - 24,
                                label,
                                Lettering.of(12).bold().centred());
            }
        }
    }

    private void key(double y) {
        keyLine(y, PageLayers.TRAIN, context.say("Train", "载客车次"));
        if (context.scenario().trains().stream()
                .anyMatch(train -> context.scenario().formations().mostUnits(train) > 1)) {
            keyLine(y, PageLayers.COUPLED, context.say("Coupled train", "重联车次"));
        }
        if (context.assessment().figures().emptyRuns() > 0) {
            keyLine(y, PageLayers.EMPTY_RUN, context.say("Empty run", "回送"));
        }
        keyBracket(y, PageLayers.TURN, context.say("Turnaround", "折返接续"));
        keyBracket(y, PageLayers.NIGHT, context.say("Overnight stay", "过夜停留"));
        if (!context.assessment().compliant()) {
            keyBracket(y, PageLayers.BROKEN, context.say("Connection that breaks a rule", "违规接续"));
        }
        keyEntry(y, x -> layers.line(PageLayers.MIDNIGHT, x + 16, y - 7, x + 16, y + 7), context.say("Midnight", "零点"));
        if (context.scenario().plansMaintenance()) {
            keyEntry(y, x -> layers.start(x + 16, y), context.say("Leaves the depot", "出所"));
            keyEntry(y, x -> layers.inspection(x + 16, y), context.say("Level-1 inspection", "入所一级修"));
        } else {
            keyEntry(y, x -> layers.start(x + 16, y), context.say("Rotation begins", "交路开始"));
            keyEntry(y, x -> layers.end(x + 16, y), context.say("Rotation ends", "交路结束"));
        }
    }

    private void keyLine(double y, Pen pen, String meaning) {
        keyEntry(y, x -> layers.line(pen, x, y + 5, x + 22, y - 5), meaning);
    }

    private void keyBracket(double y, Pen pen, String meaning) {
        keyEntry(y, x -> layers.line(pen, x, y + 3, x, y - 3, x + 22, y - 3, x + 22, y + 3), meaning);
    }

    private void keyEntry(double y, DoubleConsumer sign, String meaning) {
        sign.accept(keyX);
        layers.marks().text(keyX + 28, y, meaning, SMALL);
        keyX += 28 + SMALL.width(meaning) + context.size().width() / KEY_GAPS_A_PAGE;
    }
}
