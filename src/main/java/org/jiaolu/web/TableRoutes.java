package org.jiaolu.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jiaolu.app.InputChanges;
import org.jiaolu.app.Opened;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.web.view.TablesView;
import org.jiaolu.web.work.Origin;
import org.jiaolu.web.work.Source;
import org.jiaolu.web.work.Step;
import org.jspecify.annotations.Nullable;

/** Changes the input of the open work, by its cells or with further files. The plan, its pins and the history stay. */
final class TableRoutes {
    private final OpenWork openWork;

    TableRoutes(OpenWork openWork) {
        this.openWork = openWork;
    }

    static TablesView tables(Context request, Snapshot snapshot, Language usual) {
        return TablesView.of(snapshot.tables(), snapshot.work().source(), Requests.language(request, usual));
    }

    void edit(Context request) throws IOException {
        CellEdits cells = Requests.body(request, CellEdits.class);
        try (Uploads none = new Uploads()) {
            ReadOptions options =
                    ReadOptions.DEFAULTS.withEdits(cells.in(none::path)).withReadAs(cells.readAs());
            openWork.change(
                    Requests.seen(request),
                    snapshot -> step(Text.of("Edit the input", "修改输入"), snapshot, revised(snapshot, none, options)));
        }
    }

    void add(Context request) throws IOException {
        String seen = Requests.seen(request);
        try (Uploads uploads = new Uploads()) {
            Requests.receive(request, uploads);
            String name = uploads.name();
            ReadOptions options = InputRoutes.options(request, uploads);
            openWork.change(seen, snapshot -> {
                Opened input = revised(snapshot, uploads, options);
                Step step = step(Text.of("Take in {0}", "读入 {0}", name), snapshot, input);
                Source read = uploads.source(name, input);
                boolean sameTrains =
                        input.scenario().allTrains().equals(snapshot.scenario().allTrains());
                return step == null
                        ? null
                        : step.withSource(sameTrains ? snapshot.work().source().plus(read) : read);
            });
        }
    }

    private static Opened revised(Snapshot snapshot, Uploads uploads, ReadOptions options) {
        try {
            return snapshot.tables().revised(snapshot.work().current().plan(), uploads.files(), options);
        } catch (BadInputException e) {
            throw uploads.refusal(e, options.edits(), snapshot.tables().book());
        }
    }

    /** Null where nothing changed. */
    private static @Nullable Step step(Text action, Snapshot before, Opened input) {
        Plan plan = before.work().current().plan();
        if (input.scenario().equals(before.scenario()) && Objects.equals(input.plan(), plan)) {
            return null;
        }
        List<Text> changes = new ArrayList<>(InputChanges.between(before.scenario(), input.scenario()));
        if (plan != null && input.plan() == null) {
            changes.add(Text.of("no train of the plan is left", "原方案的车次已全部不存在"));
        }
        Text label = changes.isEmpty() ? action : Text.of("{0}: {1}", "{0}：{1}", action, Text.clauses(changes));
        Scenario after = input.scenario();
        boolean comparable = plan != null
                && after.period().days() == before.scenario().period().days()
                && after.plansMaintenance() == before.scenario().plansMaintenance();
        return comparable
                ? Step.change(label, after, input.plan(), Origin.HAND)
                : Step.start(label, after, input.plan(), Origin.HAND);
    }
}
