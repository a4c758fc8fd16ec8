package org.sofomore.suite.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells Sofomore's own results from the user's files, where the two share a folder. */
public final class ResultFolders {
    /** A file is written under a hidden name that ends in .part, and then moved. */
    private static final String OF_BOTH = "\\.lock|\\..*\\.part|report\\.html|";

    private static final Pattern OF_SOLVE = Pattern.compile(
            OF_BOTH + "checkpoint|evaluations(-before-\\d+)?\\.csv|front\\.(csv|svg|png|pdf)|archive\\.csv|work");
    private static final Pattern OF_STUDY = Pattern.compile(
            OF_BOTH + "manifest\\.json|results\\.tex|(runs|targets)\\.csv|runs|times|problems|figures|tables");

    private ResultFolders() {}

    /** Whether solve or a study has made this file or folder. What lies in such a folder is not recognised. */
    public static boolean isResult(Path path) {
        String name = String.valueOf(path.getFileName());
        return (OF_SOLVE.matcher(name).matches() && hasBeside(path, "evaluations.csv"))
                || (OF_STUDY.matcher(name).matches() && hasBeside(path, "manifest.json"));
    }

    private static boolean hasBeside(Path path, String name) {
        return Files.exists(path.resolveSibling(".lock")) && Files.exists(path.resolveSibling(name));
    }
}
