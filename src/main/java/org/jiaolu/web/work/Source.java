package org.jiaolu.web.work;

import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/**
 * What a piece of work was opened from.
 *
 * @param account how it was read
 * @param notes what must be said with every plan of it, such as that rows were left out
 */
public record Source(String name, List<Text> account, List<Text> notes, List<Fault> warnings) {
    public Source {
        account = List.copyOf(account);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** With what was said of further files. */
    public Source plus(Source more) {
        return new Source(name, both(account, more.account), both(notes, more.notes), both(warnings, more.warnings));
    }

    private static <T> List<T> both(List<T> some, List<T> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }
}
