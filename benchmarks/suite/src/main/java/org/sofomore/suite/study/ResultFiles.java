package org.sofomore.suite.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Text;
import org.sofomore.suite.sheet.PointFile;
import org.sofomore.suite.sheet.Sheet;
import org.sofomore.suite.simulator.BlackBox;

/** Reads the files in which users give points: finished fronts and reference sets. */
public final class ResultFiles {
    private ResultFiles() {}

    /** Columns that bear the objectives' names are read by name. */
    public static PointFile read(Path file, Problem problem, Consumer<String> notes) {
        return PointFile.parse(
                Text.read(file, PointFile.MAX_MEGABYTES),
                file.toString(),
                new PointFile.Reading(
                        problem.getNumberOfObjectives(),
                        List.of(),
                        Sheet.Header.GUESS,
                        List.of(),
                        notes,
                        BlackBox.of(problem).objectiveNames()));
    }

    /**
     * Learns from the files of a first task whether runs count from 0. Results without a label stand for each
     * algorithm that the file names.
     */
    static Stream<Contender> contenders(Contender given, Task task, Path folder, Catalog catalog) {
        Contender contender = given.countingFromZero(given.origin().results().contains("{run}")
                && Files.exists(folder.resolve(new RunKey(given, task, 0).imported())));
        if (!given.label().isEmpty()) {
            return Stream.of(contender);
        }
        Path file = folder.resolve(new RunKey(contender, task, 1).imported());
        try (Problem problem = catalog.problem(task.problem())) {
            List<String> labels = read(file, problem, note -> {}).keys().stream()
                    .map(PointFile.Key::algorithm)
                    .distinct()
                    .toList();
            BadInput.require(
                    !labels.contains(""),
                    file
                            + " does not name an algorithm in each row; head a column algorithm, or give these results a label");
            return labels.stream().map(contender::labelled);
        }
    }
}
