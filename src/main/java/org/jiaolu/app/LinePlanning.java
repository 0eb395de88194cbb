package org.jiaolu.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineCapacity;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.Obstacle;
import org.jiaolu.line.demand.LineInput;
import org.jiaolu.line.demand.ServicePlan;
import org.jiaolu.line.demand.ServicePlanner;
import org.jiaolu.line.timetable.IntegratedMethod;
import org.jiaolu.line.timetable.LayeredMethod;
import org.jiaolu.line.timetable.LineSolution;
import org.jiaolu.model.Rules;
import org.jiaolu.read.line.LineReader;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The two steps that make a line's timetable, from the files that a planner names.
 *
 * @param lineRules these and the roster's rules override what the inputs say
 */
public record LinePlanning(List<Path> inputs, LineRules lineRules, Rules rosterRules, Notices notices) {
    public enum Method {
        INTEGRATED,
        LAYERED
    }

    public record Service(LineInput input, ServicePlan plan) {}

    /** @param solution null where there are obstacles, and no timetable without conflicts gets round them */
    public record Outcome(
            LineInput input,
            List<Obstacle> obstacles,
            @Nullable LineSolution solution) {}

    /** From passengers to a service plan. */
    public Service service() {
        LineInput input = LineReader.readDemand(inputs, lineRules, rosterRules);
        notices.warn(input.warnings());
        return new Service(input, ServicePlanner.plan(input.demand()));
    }

    /** From a service plan to a timetable. Without a time limit, the search does a fixed amount of work. */
    public Outcome timetable(Method method, long seed, @Nullable Duration limit) {
        LineInput input = LineReader.readService(inputs, lineRules, rosterRules);
        notices.warn(input.warnings());
        Line line = input.line();
        List<Obstacle> obstacles = LineCapacity.obstacles(line);
        if (obstacles.stream().anyMatch(Obstacle::certain)) {
            return new Outcome(input, obstacles, null);
        }
        notices.note(Text.of("Making the timetable…", "正在编制运行图……"));
        LineSolution solution =
                method == Method.LAYERED ? LayeredMethod.solve(line) : IntegratedMethod.solve(line, seed, limit);
        return new Outcome(
                input, obstacles, obstacles.isEmpty() || solution.verdict().compliant() ? solution : null);
    }
}
