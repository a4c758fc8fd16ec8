package org.sofomore.suite.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Text;
import org.sofomore.suite.sheet.PointFile;
import org.sofomore.suite.sheet.Sheet;
import org.sofomore.suite.store.RunRecord;
import org.sofomore.suite.study.RunKey;
import org.sofomore.suite.study.Study;

/** Makes the record of a run from a finished front in a file. */
record Import(Study study, RunKey key, Consumer<String> notes) {
    private static final Pattern RESULT_FILE = Pattern.compile("(?m)^#\\s*(NumberOf)?Objectives\\s*=");

    Path file() {
        return study.folderOf(key.contender()).resolve(key.imported());
    }

    RunRecord read(Problem problem) {
        List<Solution> front = new ArrayList<>();
        for (PointFile.Row row : rows(problem.getNumberOfObjectives())) {
            if (row.feasible()) {
                BadInput.require(
                        row.objectives().length == problem.getNumberOfObjectives(),
                        file() + ", line " + row.line() + " has " + row.objectives().length + " values for "
                                + problem.getNumberOfObjectives() + " objectives; head their columns f1, f2 and so on");
                Solution solution = new Solution(0, row.objectives().length);
                Solution prototype = problem.newSolution();
                IntStream.range(0, row.objectives().length)
                        .forEach(j -> solution.setObjective(
                                j, prototype.getObjective(j).withValue(row.objectives()[j])));
                front.add(solution);
            }
        }
        Meter meter = new Meter(problem, key.task(), false, Optional.empty(), solution -> {});
        meter.lookAtFinished(front);
        return meter.record(key, study.seed(), null, 0, null, Map.of(), false, null);
    }

    /**
     * A file for one run may be the framework's, whose last entry is the result. A file for all runs has a set for
     * each.
     */
    private List<PointFile.Row> rows(int objectives) {
        String text = Text.read(file(), PointFile.MAX_MEGABYTES);
        List<List<PointFile.Row>> sets = PointFile.parse(
                        text,
                        file().toString(),
                        new PointFile.Reading(objectives, List.of(), Sheet.Header.GUESS, List.of(), notes))
                .sets();
        if (key.contender().origin().results().contains("{run}")) {
            BadInput.require(
                    sets.size() == 1 || RESULT_FILE.matcher(text).find(),
                    file() + " has " + sets.size()
                            + " sets of points for one run; keep the last, or leave {run} out of results");
            return sets.get(sets.size() - 1);
        }
        BadInput.require(
                sets.size() >= key.run(),
                file() + " has " + sets.size() + " sets of points for " + study.runs()
                        + " runs; lower runs, or put {run} into results");
        return sets.get(key.run() - 1);
    }
}
