package org.jiaolu.diagram.circulation;

import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.Breaches;
import org.jiaolu.report.StationOrder;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;

/** What every part of one diagram needs to know. */
record DiagramContext(Assessment assessment, Language language, Breaches breaches, StationOrder stations) {
    DiagramContext(Assessment assessment, Language language) {
        this(assessment, language, new Breaches(assessment), StationOrder.of(assessment.scenario()));
    }

    Scenario scenario() {
        return assessment.scenario();
    }

    String say(String en, String zh, Object... arguments) {
        return Text.of(en, zh, arguments).in(language);
    }
}
