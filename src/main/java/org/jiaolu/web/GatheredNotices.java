package org.jiaolu.web;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.app.Notices;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/** Keeps what a use case has to say, for the answer to its request. */
record GatheredNotices(List<Text> notes, List<Fault> warnings) implements Notices {
    GatheredNotices() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    @Override
    public void note(Text line) {
        notes.add(line);
    }

    @Override
    public void warn(List<Fault> found) {
        warnings.addAll(found);
    }
}
