package org.sofomore.suite.store;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;

/** The versions of the software that produces results. */
public final class Versions {
    private Versions() {}

    public static String sofomore() {
        return ResourceBundle.getBundle("org.sofomore.suite.study.version", Locale.ROOT)
                .getString("sofomore");
    }

    static Map<String, String> current() {
        String framework = ResourceBundle.getBundle("org.sofomore.suite.study.version", Locale.ROOT)
                .getString("moeaframework");
        return new TreeMap<>(Map.of(
                "sofomore",
                sofomore(),
                "moeaframework",
                framework,
                "java",
                Runtime.version().toString()));
    }
}
