package org.jiaolu.web.view;

import java.util.List;
import org.jiaolu.assess.Unchecked;
import org.jiaolu.text.Text;

/** Something that was not checked. */
record UncheckedView(String kind, Text message) {
    static List<UncheckedView> of(List<Unchecked> unchecked) {
        return unchecked.stream()
                .map(gap -> new UncheckedView(gap.kind().key(), gap.message()))
                .toList();
    }
}
