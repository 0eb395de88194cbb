package org.jiaolu.read.input;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jiaolu.format.Column;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** The names of one kind that the input has introduced, for other tables to refer to in any case and spacing. */
final class KnownNames {
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, String> byKey = new LinkedHashMap<>();
    private final Text kind;
    private final Text otherwise;
    private final boolean strict;

    /**
     * Starts without names.
     *
     * @param otherwise how to introduce a new name
     * @param strict whether an unknown name is a fault, and not just a warning
     */
    KnownNames(Text kind, Text otherwise, boolean strict) {
        this.kind = kind;
        this.otherwise = otherwise;
        this.strict = strict;
    }

    private static String key(String name) {
        return Words.plain(name).replace(" ", "");
    }

    /** Introduces a name, and gives its first spelling. */
    String add(String name) {
        String known = spelling(name);
        addAll(Set.of(known));
        return known;
    }

    /** Introduces names as they are. */
    void addAll(Collection<String> more) {
        more.stream().filter(names::add).forEach(name -> byKey.putIfAbsent(key(name), name));
    }

    String spelling(String name) {
        return names.contains(name) ? name : byKey.getOrDefault(key(name), name);
    }

    boolean has(String name) {
        return names.contains(spelling(name));
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    Set<String> names() {
        return names;
    }

    /** As {@link #refer}, but null for an empty cell; and where the input has no names of this kind, any will do. */
    @Nullable
    String referIfAny(String name, Row row, Column column) {
        if (name.isEmpty()) {
            return null;
        }
        return isEmpty() ? name : refer(name, row, column);
    }

    @Nullable
    String referIfAny(Row row, Column column) {
        return referIfAny(row.name(column), row, column);
    }

    /** The known spelling of a name in a row; for an unknown one, a fault with the nearest name. */
    String refer(String name, Row row, Column column) {
        if (!name.isEmpty() && !has(name)) {
            Text problem = Text.of("There is no {0} {1}.", "没有名为 {1} 的{0}。", kind, name);
            Text remedy = Nearest.name(name, names)
                    .map(near -> Nearest.didYouMean(near, Text.of("If not: {0}", "如不是：{0}", otherwise)))
                    .orElse(otherwise);
            if (strict) {
                row.fault(column, problem, remedy);
            } else {
                row.warn(column, problem, remedy);
            }
        }
        return spelling(name);
    }
}
