package org.jiaolu.app;

import java.util.List;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/** Takes what a use case has to say while it works, so that it is heard even if a fault follows. */
public interface Notices {
    /** Progress, or how a file was read. */
    void note(Text line);

    /** Doubts about the input that do not stop the work. */
    void warn(List<Fault> warnings);

    /** How the inputs were read, and what was doubtful in them. */
    default void tell(Opened opened) {
        opened.account().forEach(this::note);
        warn(opened.warnings());
    }
}
