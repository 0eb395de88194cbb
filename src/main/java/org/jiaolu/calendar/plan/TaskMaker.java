package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.work.DatedDuty;
import org.jiaolu.calendar.work.Level1Need;
import org.jiaolu.calendar.work.Level1Usage;
import org.jiaolu.calendar.work.UnitWork;

/** Makes the tasks of each unit's dated work. Dates that are alike share theirs. */
final class TaskMaker {

    private final RosterNetwork network;
    private final Map<Task, Task> made = new HashMap<>();
    private final Map<Duty, Level1Usage> assumed = new HashMap<>();

    TaskMaker(RosterNetwork network) {
        this.network = network;
    }

    /** One for each duty. */
    List<Task> of(UnitWork work) {
        List<DatedDuty> duties = work.duties();
        Level1Need[] rest = new Level1Need[duties.size()];
        for (int i = duties.size() - 1; i >= 0; i--) {
            DatedDuty duty = duties.get(i);
            boolean last = duty.end().endsRotation() || i + 1 == duties.size();
            rest[i] = last
                    ? duty.need()
                    : duty.need().then(rest[i + 1], duties.get(i + 1).day() - duty.day(), false);
        }
        List<Task> tasks = new ArrayList<>(duties.size());
        Level1Usage used = beforeFirst(work);
        for (DatedDuty duty : duties) {
            Task task = task(work, duty, used.onDay(-duty.day()), rest[tasks.size()]);
            tasks.add(made.computeIfAbsent(task, Function.identity()));
            used = task.endsRotation() ? Level1Usage.NONE : task.after(used, duty.day());
        }
        return tasks;
    }

    private Level1Usage beforeFirst(UnitWork work) {
        DatedDuty first = work.duties().get(0);
        if (!first.duty().isChanged()) {
            return Level1Usage.before(first.duty(), network.scenario).onDay(first.day());
        }
        return work.inspectedFirst()
                ? Level1Usage.NONE
                : work.start().usage().known(assumed(first.duty()), first.day());
    }

    private Level1Usage assumed(Duty duty) {
        return assumed.computeIfAbsent(duty, unused -> Level1Usage.assumedBefore(duty, network.scenario));
    }

    private Task task(UnitWork work, DatedDuty dated, Level1Usage before, Level1Need rest) {
        Duty duty = dated.duty();
        String type = network.typeKey(duty.type());
        return new Task(
                duty,
                type,
                dated.limits(),
                duty.departure(),
                duty.arrival(),
                dated.need().km(),
                network.area(type, duty.from()),
                network.area(type, duty.to()),
                network.bookings(work.home()),
                network.bookings(dated.end().depot()),
                dated.end().delay(),
                dated.end().endsRotation(),
                before,
                assumed(duty),
                rest,
                dated.unitsOut(),
                dated.unitsIn());
    }
}
