package org.jiaolu.diagram.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jiaolu.calendar.Rows;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.calendar.replay.Replay;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Shape;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.Language;
import org.junit.jupiter.api.Test;

class KmChartTest {

    private static final Scenario SCENARIO =
            Scenarios.of("G1 A 08:00 B 11:00 km=500\nG2 B 17:00 A 20:00 km=500\ndepot Home A");

    private static CalendarAssessment fleet(int units) {
        StringBuilder rows = new StringBuilder("U0 km2=28000 : R1-1 | R1-1 L2 | R1-1\n");
        for (int i = 1; i < units; i++) {
            rows.append("U").append(i).append(" : - | - | -\n");
        }
        return Replay.of(Rows.calendar(SCENARIO, Plans.of(SCENARIO, "R1 G1 G2"), rows.toString()));
    }

    private static List<Shape.Line> lines(Drawing drawing, int colour) {
        return drawing.shapes().stream()
                .filter(shape -> shape instanceof Shape.Line line && line.pen().colour() == colour)
                .map(Shape.Line.class::cast)
                .toList();
    }

    @Test
    void aCurveRisesToTheLimitAndDropsAtLevel2() {
        Drawing chart = KmChart.of(fleet(1), Language.EN);
        var curve = lines(chart, Colours.BLUE).get(0).points();

        assertThat(curve).hasSize(5);
        assertThat(curve.get(2).y())
                .isEqualTo(lines(chart, Colours.RED).get(0).points().get(0).y());
        assertThat(curve.get(3).x()).isEqualTo(curve.get(2).x());
        assertThat(curve.get(3).y()).isGreaterThan(curve.get(4).y());
    }

    @Test
    void aSmallFleetHasAPanelForEachUnitAndALargeOneForEachType() {
        assertThat(KmChart.pages(fleet(13), Language.EN))
                .extracting(page -> lines(page, Colours.RED).size())
                .containsExactly(12, 1);
        assertThat(KmChart.pages(fleet(40), Language.EN))
                .singleElement()
                .satisfies(page -> assertThat(lines(page, Colours.BLUE)).hasSize(40));
    }
}
