package org.sofomore.suite.measure;

import org.apache.commons.lang3.StringUtils;

/** The indicators by which algorithms are tabled, tested and ranked. */
public enum Indicator {
    HYPERVOLUME("Hypervolume", "summary"),
    IGD("IGD", "igd"),
    IGD_PLUS("IGD+", "igd-plus"),
    EPSILON("Additive epsilon", "epsilon");

    private final String title;
    private final String file;

    Indicator(String title, String file) {
        this.title = title;
        this.file = file;
    }

    public String title() {
        return title;
    }

    /** Its name within a sentence. */
    public String words() {
        return title.startsWith("IGD") ? title : StringUtils.uncapitalize(title);
    }

    /** The name of its table. */
    public String file() {
        return file;
    }
}
