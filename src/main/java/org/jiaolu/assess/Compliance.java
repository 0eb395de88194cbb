package org.jiaolu.assess;

import java.util.List;
import java.util.Locale;
import org.jiaolu.text.Text;

/** The verdict on a roster or a calendar, which every output shows. */
public enum Compliance {
    COMPLIANT("Compliant", "方案合规"),
    /** No broken rule was found, but something is {@link Unchecked}. */
    NOT_FULLY_CHECKED("Not fully checked", "核查不完整"),
    NOT_COMPLIANT("NOT COMPLIANT: not for use", "方案不合规，不得使用");

    private final Text label;

    Compliance(String en, String zh) {
        label = new Text(en, zh);
    }

    public static Compliance of(boolean breaksNoRule, List<Unchecked> unchecked) {
        if (!breaksNoRule) {
            return NOT_COMPLIANT;
        }
        return unchecked.isEmpty() ? COMPLIANT : NOT_FULLY_CHECKED;
    }

    /** Short enough to head a page. */
    public Text label() {
        return label;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
