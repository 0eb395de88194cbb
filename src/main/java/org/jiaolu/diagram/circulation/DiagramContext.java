package org.jiaolu.diagram.circulation;

import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Workings;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.Breaches;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.StationOrder;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;

/** What every part of one diagram needs to know. */
record DiagramContext(
        Assessment assessment,
        Language language,
        DiagramSize size,
        Breaches breaches,
        StationOrder stations,
        RotationPatterns patterns,
        Workings workings) {
    DiagramContext(Assessment assessment, Language language, DiagramSize size) {
        this(
                assessment,
                language,
                size,
                new Breaches(assessment),
                StationOrder.of(assessment.scenario()),
                RotationPatterns.of(assessment),
                Workings.of(assessment));
    }

    Scenario scenario() {
        return assessment.scenario();
    }

    boolean isWeek() {
        return scenario().period().isWeek();
    }

    String say(String en, String zh, Object... arguments) {
        return Text.of(en, zh, arguments).in(language);
    }
}
