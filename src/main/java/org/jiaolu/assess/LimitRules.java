package org.jiaolu.assess;

import java.util.List;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Rotation;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** A rotation stays within its type's limits of km, time and utilisation. */
final class LimitRules {
    private LimitRules() {}

    static void check(RotationFigures figures, List<Violation> found) {
        Rotation rotation = figures.rotation();
        Limits limits = figures.limits();
        if (figures.kmMargin() < -Limits.KM_SLACK) {
            Text message = Text.of(
                    "{0}: {1} km between inspections; the limit is {2}.",
                    "{0}：两次一级修之间走行 {1} 公里，上限为 {2} 公里。", rotation.id(), figures.km(), limits.level1Km());
            found.add(new Violation(
                    Kind.LEVEL1_KM,
                    rotation.id(),
                    Legs.trains(rotation.legs()),
                    "",
                    figures.km(),
                    limits.level1Km(),
                    message));
        }
        if (figures.spanMarginSeconds() < 0) {
            Text what = Text.of("between inspections", "两次一级修间隔");
            found.add(tooLong(Kind.LEVEL1_HOURS, rotation, figures.spanSeconds(), limits.level1SpanSeconds(), what));
        }
        if (figures.utilisationSeconds() > limits.maxUtilisationSeconds()) {
            Text what = Text.of("of utilisation", "运用时间");
            found.add(tooLong(
                    Kind.UTILISATION, rotation, figures.utilisationSeconds(), limits.maxUtilisationSeconds(), what));
        }
    }

    private static Violation tooLong(Kind kind, Rotation rotation, int seconds, int limit, Text what) {
        Text message = Text.of(
                "{0}: {1} {2}; the limit is {3}.",
                "{0}：{2} {1}，上限为 {3}。", rotation.id(), Times.duration(seconds), what, Times.duration(limit));
        double hour = Times.HOUR;
        return new Violation(
                kind, rotation.id(), Legs.trains(rotation.legs()), "", seconds / hour, limit / hour, message);
    }
}
