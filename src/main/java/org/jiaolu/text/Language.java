package org.jiaolu.text;

import java.util.Locale;

/** The languages that every message, sheet and page comes in. */
public enum Language {
    EN,
    ZH;

    public static Language of(Locale locale) {
        return locale.getLanguage().equals("zh") ? ZH : EN;
    }

    /** The code that {@code --lang} takes. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
