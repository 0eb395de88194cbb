package org.jiaolu.report;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Obstacle;
import org.jiaolu.text.Text;

/** What a line's service plan and its timetable both say. */
public final class LineSummary {
    private LineSummary() {}

    public static Text title(Line line, Text kind) {
        String title = line.rules().value(LineRule.TITLE);
        return title.isEmpty() ? kind : Text.of("{0}: {1}", "{0}：{1}", title, kind);
    }

    /** What the obstacles come to, of which there must be some. */
    public static Text overload(List<Obstacle> obstacles) {
        return obstacles.stream().anyMatch(Obstacle::certain)
                ? Text.of("This service cannot be run.", "此开行计划无法实现。")
                : Text.of(
                        "This service is more than the line can take in steady running, with every unit turning.",
                        "按所有车底均折返、持续运行计，此开行计划超出线路能力。");
    }

    static Text pairsByRoute(Line line) {
        List<Integer> pairs = line.routes().stream()
                .map(route -> line.periods().stream()
                        .mapToInt(period -> period.pairs(route.name()))
                        .sum())
                .toList();
        List<Text> parts = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            parts.add(Text.of("{0} {1} pairs", "{0} {1} 对", line.routes().get(i).name(), pairs.get(i)));
        }
        return Text.of(
                "{0} ({1})",
                "{0} 列（{1}）", 2 * pairs.stream().mapToInt(Integer::intValue).sum(), parts);
    }

    static Text estimate(Line line) {
        int spares = line.rules().whole(LineRule.SPARE_UNITS);
        return Text.of(
                "{0} = Σ ⌈cycle ÷ headway⌉ {1} + spares {2}",
                "{0} 组 = Σ（周转时间 ÷ 间隔，向上取整）{1} + 备用 {2}", line.unitsEstimate() + spares, line.unitsEstimate(), spares);
    }
}
