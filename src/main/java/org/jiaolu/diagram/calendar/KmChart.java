package org.jiaolu.diagram.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.calendar.replay.PackageUse;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.calendar.replay.Visit;
import org.jiaolu.diagram.Canvas;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.diagram.Pen;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Limits;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;

/** Km since level 2, date by date, under the limit: a panel for each unit, or in a large fleet for each type. */
public final class KmChart {

    private static final Text TITLE = Text.of("Km since level 2", "二级修后走行公里");
    private static final Text KEY = Text.of("Dashed: the limit. Dot: level 2. Grey: away.", "虚线：里程上限；圆点：二级修；灰色：停用。");
    private static final int MOST_UNIT_PANELS = 36;
    private static final int PANELS_A_PAGE = 12;
    private static final int MOST_COLUMNS = 3;
    private static final int HEAD = 48;
    private static final int LEFT = 56;
    private static final int RIGHT = 22;
    private static final int ABOVE = 26;
    private static final int BELOW = 26;
    private static final int DATE_SPACING = 60;
    private static final Lettering SCALE = Lettering.of(11).coloured(Colours.MUTED);

    private record Panel(String name, List<UnitAccount> units) {}

    private record Frame(double left, double top, double width, double height, int days, double mostKm) {
        double x(double day) {
            return left + width * day / days;
        }

        double y(double km) {
            return top + height * (1 - km / mostKm);
        }
    }

    private final CalendarAssessment verdict;
    private final FleetCalendar calendar;
    private final Language language;
    private final Map<String, Double> startKm = new HashMap<>();
    private final Map<String, List<Visit>> level2 = new HashMap<>();

    private KmChart(CalendarAssessment verdict, Language language) {
        this.verdict = verdict;
        this.language = language;
        calendar = verdict.calendar();
        Map<String, String> leading = new HashMap<>();
        for (UnitAccount unit : verdict.accounts()) {
            leading.put(unit.name(), unit.leading().name());
            startKm.put(unit.name(), km(unit.packagesAtStart(), unit));
        }
        verdict.visits().stream()
                .filter(visit -> visit.packages().stream()
                        .anyMatch(use -> use.job().name().equals(leading.get(visit.unit()))))
                .forEach(visit -> level2.computeIfAbsent(visit.unit(), unused -> new ArrayList<>())
                        .add(visit));
    }

    /** Those since the unit's leading package, which the chart follows. */
    private static double km(List<PackageUse> packages, UnitAccount unit) {
        return packages.stream()
                .filter(use -> use.job().name().equals(unit.leading().name()))
                .mapToDouble(PackageUse::km)
                .findFirst()
                .orElse(0);
    }

    /** The top of the scale, where no package has a limit of km. */
    private static double limit(UnitAccount unit) {
        return Objects.requireNonNullElseGet(
                unit.leading().km(), () -> Math.max(1, Collections.max(unit.kmSinceLevel2())));
    }

    /** All panels in one drawing, as tall as it takes. */
    public static Drawing of(CalendarAssessment verdict, Language language) {
        KmChart chart = new KmChart(verdict, language);
        return chart.draw(chart.panels());
    }

    /** The same, cut into printed pages. */
    public static List<Drawing> pages(CalendarAssessment verdict, Language language) {
        KmChart chart = new KmChart(verdict, language);
        List<Panel> panels = chart.panels();
        List<Drawing> pages = new ArrayList<>();
        for (int first = 0; first < panels.size(); first += PANELS_A_PAGE) {
            pages.add(chart.draw(panels.subList(first, Math.min(panels.size(), first + PANELS_A_PAGE))));
        }
        return pages;
    }

    private List<Panel> panels() {
        List<UnitAccount> accounts = verdict.accounts();
        if (accounts.size() <= MOST_UNIT_PANELS) {
            return accounts.stream()
                    .map(unit -> new Panel(unit.name(), List.of(unit)))
                    .toList();
        }
        Map<String, List<UnitAccount>> byType = new LinkedHashMap<>();
        accounts.forEach(unit -> byType.computeIfAbsent(
                        Objects.requireNonNullElse(unit.end().type(), ""), unused -> new ArrayList<>())
                .add(unit));
        List<Panel> panels = new ArrayList<>();
        byType.forEach((type, units) -> panels.add(new Panel(
                Text.of("{0} (units: {1})", "{0}（{1} 组）", type, units.size())
                        .in(language)
                        .strip(),
                units)));
        return panels;
    }

    private Drawing draw(List<Panel> panels) {
        boolean fewTypes =
                verdict.accounts().size() > MOST_UNIT_PANELS && panels.size() <= PANELS_A_PAGE / MOST_COLUMNS;
        int columns = fewTypes ? 1 : MOST_COLUMNS;
        double width = Drawing.PAGE_WIDTH / (double) columns;
        double height =
                (Drawing.PAGE_HEIGHT - HEAD) / (double) (columns == 1 ? panels.size() : PANELS_A_PAGE / columns);
        Canvas canvas = new Canvas();
        canvas.text(LEFT, HEAD / 2.0, TITLE.in(language), Lettering.of(18).bold());
        canvas.text(
                Drawing.PAGE_WIDTH - RIGHT,
                HEAD / 2.0,
                KEY.in(language),
                Lettering.of(12).coloured(Colours.MUTED).rightAligned());
        int rows = 0;
        for (int i = 0; i < panels.size(); i++) {
            int row = i / columns;
            rows = row + 1;
            Panel panel = panels.get(i);
            double mostKm = panel.units().stream()
                    .mapToDouble(unit -> Math.max(
                            limit(unit),
                            unit.kmSinceLevel2().stream().max(Double::compare).orElse(0.0)))
                    .max()
                    .orElseThrow();
            Frame frame = new Frame(
                    width * (i % columns) + LEFT,
                    HEAD + height * row + ABOVE,
                    width - LEFT - RIGHT,
                    height - ABOVE - BELOW,
                    calendar.days(),
                    mostKm * 1.04);
            drawPanel(canvas, frame, panel);
        }
        return canvas.drawing(TITLE.in(language), Drawing.PAGE_WIDTH, HEAD + rows * height);
    }

    private void drawPanel(Canvas canvas, Frame frame, Panel panel) {
        Lettering name = Lettering.of(13).bold();
        Level2Package shown = panel.units().get(0).leading();
        String title = shown.isNamed() ? panel.name() + " · " + shown.name() : panel.name();
        canvas.text(frame.left(), frame.top() - 11, name.fit(title, frame.width()), name);
        boolean alone = panel.units().size() == 1;
        if (alone) {
            shadeAbsences(canvas, frame, panel.units().get(0).away());
        }
        double limit = limit(panel.units().get(0));
        drawScales(canvas, frame, limit, panel.units().get(0).leading().km() != null);
        for (UnitAccount unit : panel.units()) {
            int colour = unit.margins().level2Km() < -Limits.KM_SLACK ? Colours.RED : Colours.BLUE;
            canvas.polyline(Pen.of(colour, alone ? 1.6 : 0.5), curve(frame, unit));
        }
        if (alone) {
            for (Visit visit : level2.getOrDefault(panel.units().get(0).name(), List.of())) {
                canvas.circle(
                        frame.x(calendar.day(visit.date()) + 1),
                        frame.y(km(visit.packages(), panel.units().get(0))),
                        3.2,
                        Colours.ORANGE,
                        null);
            }
        }
    }

    private static void shadeAbsences(Canvas canvas, Frame frame, List<Boolean> away) {
        int first = 0;
        for (int day = 0; day < away.size(); day++) {
            if (!away.get(day)) {
                first = day + 1;
            } else if (day + 1 == away.size() || !away.get(day + 1)) {
                canvas.box(
                        frame.x(first),
                        frame.top(),
                        frame.x(day + 1) - frame.x(first),
                        frame.height(),
                        Colours.GRID,
                        null);
            }
        }
    }

    private void drawScales(Canvas canvas, Frame frame, double limit, boolean limited) {
        double right = frame.x(frame.days());
        canvas.line(frame.left(), frame.y(limit / 2), right, frame.y(limit / 2), Pen.of(Colours.GRID, 1));
        canvas.line(frame.left(), frame.y(0), right, frame.y(0), Pen.of(Colours.RULE, 1));
        canvas.line(
                frame.left(),
                frame.y(limit),
                right,
                frame.y(limit),
                limited ? Pen.of(Colours.RED, 1).dashed() : Pen.of(Colours.GRID, 1));
        for (double km : new double[] {0, limit / 2, limit}) {
            canvas.text(frame.left() - 5, frame.y(km), String.format(Locale.ROOT, "%,.0f", km), SCALE.rightAligned());
        }
        int step = (int) Math.ceil(frame.days() * DATE_SPACING / frame.width());
        step = step > 4 ? (step + 6) / 7 * 7 : step;
        for (int day = 0; day < frame.days(); day += step) {
            LocalDate date = calendar.date(day);
            String label = frame.days() > 366
                    ? date.toString().substring(0, 7)
                    : date.toString().substring(5);
            canvas.line(frame.x(day), frame.y(0), frame.x(day), frame.y(0) + 4, Pen.of(Colours.RULE, 1));
            canvas.text(frame.x(day), frame.y(0) + 13, label, SCALE.centred());
        }
    }

    private double[] curve(Frame frame, UnitAccount unit) {
        boolean[] reset = new boolean[frame.days()];
        level2.getOrDefault(unit.name(), List.of()).forEach(visit -> reset[calendar.day(visit.date())] = true);
        double[] xy = new double[2 + 4 * frame.days()];
        int count = 0;
        xy[count++] = frame.x(0);
        xy[count++] = frame.y(startKm.getOrDefault(unit.name(), 0.0));
        for (int day = 0; day < frame.days(); day++) {
            xy[count++] = frame.x(day + 1);
            xy[count++] = frame.y(unit.kmSinceLevel2().get(day));
            if (reset[day]) {
                xy[count++] = frame.x(day + 1);
                xy[count++] = frame.y(0);
            }
        }
        return Arrays.copyOf(xy, count);
    }
}
