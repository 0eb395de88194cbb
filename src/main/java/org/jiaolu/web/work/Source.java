package org.jiaolu.web.work;

import java.util.List;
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
}
