package org.jiaolu.diagram.line;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jiaolu.diagram.Canvas;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.diagram.Pen;
import org.jiaolu.line.Direction;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Track;
import org.jiaolu.line.demand.Loads;
import org.jiaolu.line.demand.ServicePlan;
import org.jiaolu.line.demand.ServicePlan.HourPlan;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Bar charts of a service plan, two to a page: passengers along the line, and trains through the day. */
public final class DemandCharts {
    private static final double LEFT = 70;
    private static final double WIDTH = Drawing.PAGE_WIDTH - LEFT - 30;
    private static final double PLOT_TOP = 60;
    private static final double PLOT_HEIGHT = 270;
    private static final Lettering SMALL = Lettering.of(11);

    private record Series<T>(Text name, ToDoubleFunction<T> value) {}

    private final Canvas canvas = new Canvas();
    private final Language language;
    private double top;

    private DemandCharts(ServicePlan plan, Language language) {
        this.language = language;
        Lettering small = SMALL.coloured(Colours.MUTED).rightAligned();
        String name = plan.line().rules().value(LineRule.TITLE);
        canvas.text(LEFT + WIDTH, Drawing.PAGE_HEIGHT - 10, small.fit(name, WIDTH), small);
    }

    public static List<Drawing> pages(ServicePlan plan, Language language) {
        Loads loads = plan.loads();
        List<Track> sections = plan.line().network().sections().stream()
                .map(section -> new Track(section.from(), section.to()))
                .toList();
        List<String> stations = plan.line().network().stations();
        Text down = Direction.DOWN.label();
        Text up = Direction.UP.label();
        DemandCharts line = new DemandCharts(plan, language);
        line.chart(
                Text.of("Section loads (passengers)", "断面客流量（人）"),
                sections,
                sections.stream().map(Track::toString).toList(),
                List.of(new Series<>(down, loads::on), new Series<>(up, track -> loads.on(track.reversed()))));
        line.chart(
                Text.of("Boardings (passengers)", "各站上车人数（人）"),
                stations,
                stations,
                List.of(
                        new Series<>(down, station -> loads.boarding(station, Direction.DOWN)),
                        new Series<>(up, station -> loads.boarding(station, Direction.UP))));
        List<String> hours = plan.hours().stream()
                .map(hour -> Times.clock(hour.hour().start()))
                .toList();
        DemandCharts day = new DemandCharts(plan, language);
        day.chart(
                Text.of("Trains each way in the busiest section", "最大断面分时开行列车数（对）"),
                plan.hours(),
                hours,
                List.of(
                        new Series<>(Text.of("run", "开行"), HourPlan::trains),
                        new Series<>(Text.of("needed for the load", "客流所需"), HourPlan::trainsForLoad)));
        day.chart(
                Text.of("Headway (s)", "行车间隔（秒）"),
                plan.hours(),
                hours,
                List.of(new Series<>(Text.EMPTY, HourPlan::headwaySeconds)));
        return List.of(
                line.page(Text.of("Passengers along the line", "客流的空间分布")),
                day.page(Text.of("Trains through the day", "全日行车计划")));
    }

    private Drawing page(Text title) {
        return canvas.drawing(title.in(language), Drawing.PAGE_WIDTH, Drawing.PAGE_HEIGHT);
    }

    private <T> void chart(Text title, List<T> items, List<String> labels, List<Series<T>> series) {
        canvas.text(LEFT, top + 24, title.in(language), Lettering.of(17).bold());
        double highest = series.stream()
                .flatMapToDouble(one -> items.stream().mapToDouble(one.value))
                .max()
                .orElse(1);
        double step = roundStep(highest / 5);
        int steps = Math.max(1, (int) Math.ceil(highest / step));
        double base = top + PLOT_TOP + PLOT_HEIGHT;
        for (int i = 0; i <= steps; i++) {
            double y = base - PLOT_HEIGHT * i / steps;
            canvas.line(LEFT, y, LEFT + WIDTH, y, Pen.of(i == 0 ? Colours.RULE : Colours.GRID, 1));
            canvas.text(
                    LEFT - 8,
                    y,
                    Long.toString(Math.round(i * step)),
                    SMALL.coloured(Colours.MUTED).rightAligned());
        }
        double slot = WIDTH / items.size();
        double bar = Math.min(60, slot * 0.8 / series.size());
        boolean figuresFit = SMALL.width(Long.toString(Math.round(highest))) <= bar + 2;
        for (int s = 0; s < series.size(); s++) {
            for (int i = 0; i < items.size(); i++) {
                double value = series.get(s).value.applyAsDouble(items.get(i));
                double height = PLOT_HEIGHT * value / (steps * step);
                double x = LEFT + slot * (i + 0.5) + bar * (s - series.size() / 2.0);
                canvas.box(x, base - height, bar - 1, height, Colours.series(s), null);
                if (figuresFit) {
                    canvas.text(x + bar / 2, base - height - 9, Long.toString(Math.round(value)), SMALL.centred());
                }
            }
            if (series.size() > 1) {
                double x = LEFT + WIDTH - 160 * (series.size() - s);
                canvas.box(x, top + 18, 12, 12, Colours.series(s), null);
                canvas.text(x + 18, top + 24, series.get(s).name.in(language), Lettering.of(12));
            }
        }
        boolean level = labels.stream().allMatch(label -> SMALL.width(label) < slot - 4);
        for (int i = 0; i < labels.size(); i++) {
            double x = LEFT + slot * (i + 0.5);
            canvas.text(
                    x,
                    base + 14,
                    level ? labels.get(i) : SMALL.fit(labels.get(i), 120),
                    level ? SMALL.centred() : SMALL.rightAligned(),
                    level ? 0 : -35);
        }
        top += Drawing.PAGE_HEIGHT / 2.0;
    }

    /** The next of 1, 2, 5, 10, 20 and so on. */
    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }
}
