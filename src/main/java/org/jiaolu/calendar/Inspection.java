package org.jiaolu.calendar;

import java.util.List;
import org.jiaolu.model.Level2Package;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An inspection, which begins as soon as it can after whatever the unit did before it.
 *
 * @param depot null for the depot that the unit is in or bound for, or else the one that serves its station
 * @param packages the names of the level-2 packages that are done; none for all that the unit has
 */
public record Inspection(Level level, @Nullable String depot, List<String> packages) implements Entry {

    public Inspection {
        packages = List.copyOf(packages);
    }

    public Inspection(Level level, @Nullable String depot) {
        this(level, depot, List.of());
    }

    public boolean isLevel2() {
        return level == Level.LEVEL2;
    }

    /** Level 2 includes level 1. */
    public enum Level {
        LEVEL1("level1", "L1", "level 1", "一级修"),
        LEVEL2("level2", "L2", "level 2", "二级修");

        private final String key;
        private final Text mark;
        private final Text label;

        Level(String key, String mark, String en, String zh) {
            this.key = key;
            this.mark = new Text(mark, zh);
            this.label = new Text(en, zh);
        }

        /** Its name in JSON. */
        public String key() {
            return key;
        }

        /** Its name in a cell. */
        public Text mark() {
            return mark;
        }

        /** Its name in a sentence. */
        public Text label() {
            return label;
        }
    }

    public boolean includes(Level2Package job) {
        return isLevel2() && (packages.isEmpty() || packages.contains(job.name()));
    }
}
