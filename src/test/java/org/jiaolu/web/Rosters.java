package org.jiaolu.web;

import java.io.IOException;
import java.util.List;
import org.jiaolu.app.Opened;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.ShanghaiNanjing;

/** Puts plans in front of an editor. */
final class Rosters {
    private Rosters() {}

    static Editor.Opening open(Editor editor, Scenario scenario, Plan plan) throws IOException {
        return editor.open("roster.xlsx", new Opened(scenario, plan, List.of(), List.of(), List.of()));
    }

    static Editor.Opening openPublished(Editor editor) throws IOException {
        return open(editor, ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan());
    }
}
