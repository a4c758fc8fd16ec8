package org.sofomore.study.description;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.problem.Problem;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Text;
import org.sofomore.common.sheet.ConstraintKind;
import org.sofomore.common.sheet.PointFile;
import org.sofomore.common.sheet.Sheet;
import org.sofomore.common.sheet.TableFormat;
import org.sofomore.common.simulator.BlackBox;

/** Reads the files in which users give points, and finds the algorithms and the runs that they hold. */
public final class ResultFiles {
    private static final String RUN = "{run}";

    /** A run's number as a cell may have it: 7, 07, 7.0, run7 or Run #7. */
    private static final Pattern NUMBER = Pattern.compile("[\\p{L}_ #]*(\\d{1,9})(?:[.,]0+)?");

    /** The keys of a study file that stand for the options of hv. */
    private static final Map<String, String> KEYS = Map.of(
            "--header",
            "header = true",
            "--no-header",
            "header = false",
            "--columns",
            "the key columns",
            "--constraints",
            "the key constraints",
            "--constraint-kind",
            "constraintKind");

    private ResultFiles() {}

    public static PointFile.Names namesOf(Problem problem) {
        BlackBox box = BlackBox.of(problem);
        Map<String, ConstraintKind> constraints = new HashMap<>();
        box.description()
                .ifPresent(file -> IntStream.range(0, file.kinds().size())
                        .forEach(i -> constraints.put(
                                file.constraints().get(i), file.kinds().get(i))));
        return new PointFile.Names(box.objectiveNames(), constraints);
    }

    /** A refusal names the keys of a study file in place of the options of hv. */
    public static PointFile read(Path file, TableFormat format, Function<String, Optional<PointFile.Names>> problems) {
        try {
            return PointFile.parse(Text.read(file, Sheet.MAX_MEGABYTES), file.toString(), format, problems);
        } catch (BadInput e) {
            String message = String.valueOf(e.getMessage());
            for (Map.Entry<String, String> name : KEYS.entrySet()) {
                message = message.replace(name.getKey(), name.getValue());
            }
            throw new BadInput(message);
        }
    }

    /** Results without a label stand for each algorithm that their file names. The user may have limited the runs. */
    static Stream<Contender> contenders(Contender given, List<Task> tasks, Path folder, int mostRuns) {
        boolean fileForEachRun = given.origin().results().contains(RUN);
        List<Path> files = tasks.stream()
                .map(task -> folder.resolve(RunKey.imported(given, task)))
                .distinct()
                .toList();
        if (fileForEachRun) {
            Contender contender = withRuns(given, files.stream().flatMap(ResultFiles::runsOnDisk), mostRuns);
            return !given.label().isEmpty()
                    ? Stream.of(contender)
                    : labels(outline(
                                    folder.resolve(new RunKey(contender, tasks.get(0), firstRun(contender)).imported()),
                                    given))
                            .map(contender::withLabel);
        }
        // A stored study outlives the files that it was imported from.
        List<PointFile> outlines = files.stream()
                .filter(file -> given.label().isEmpty() || Files.exists(file))
                .map(file -> outline(file, given))
                .toList();
        return (given.label().isEmpty()
                        ? outlines.stream()
                                .flatMap(ResultFiles::labels)
                                .distinct()
                                .map(given::withLabel)
                        : Stream.of(given))
                .map(contender -> withRuns(
                        contender, outlines.stream().flatMap(file -> runsIn(file, contender, tasks)), mostRuns));
    }

    private static int firstRun(Contender contender) {
        List<String> runs = contender.origin().runs();
        return runs == null ? 1 : contender.origin().numberOf(runs.get(0));
    }

    /** The file's sets without their points. */
    private static PointFile outline(Path file, Contender contender) {
        return read(file, contender.origin().importOptions().table(), problem -> Optional.empty());
    }

    private static Stream<String> labels(PointFile file) {
        List<String> labels = file.sets().keySet().stream()
                .map(PointFile.Key::algorithm)
                .distinct()
                .toList();
        BadInput.require(
                !labels.isEmpty() && !labels.contains(""),
                file.name()
                        + " does not name an algorithm in each row; head a column algorithm, or give these results a label");
        return labels.stream();
    }

    private static Contender withRuns(Contender contender, Stream<String> found, int most) {
        List<String> runs = Origin.sorted(found.toList()).stream()
                .limit(most > 0 ? most : Long.MAX_VALUE)
                .toList();
        return runs.isEmpty()
                ? contender
                : contender.withOrigin(contender.origin().withRuns(Integer.parseInt(runs.get(0)) == 0, runs));
    }

    private static Stream<String> runsOnDisk(Path pattern) {
        Path part = pattern.toAbsolutePath();
        while (String.valueOf(part.getParent()).contains(RUN)) {
            part = part.resolveSibling("");
        }
        Pattern name =
                Pattern.compile(Pattern.quote(part.getFileName().toString()).replace(RUN, "\\E(\\d{1,9})\\Q"));
        return Stream.ofNullable(part.resolveSibling("").toFile().list())
                .flatMap(Stream::of)
                .map(name::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .filter(run -> Files.exists(Path.of(pattern.toString().replace(RUN, run))));
    }

    private static Stream<String> runsIn(PointFile file, Contender contender, List<Task> tasks) {
        List<PointFile.Key> keys = List.copyOf(file.sets().keySet());
        Predicate<PointFile.Key> own = key -> key.algorithm().equalsIgnoreCase(contender.label());
        Predicate<PointFile.Key> studied = key -> tasks.stream().anyMatch(task -> task.isNamed(key.problem()));
        return keys.stream()
                .filter(keys.stream().anyMatch(own) ? own : key -> true)
                .filter(keys.stream().anyMatch(studied) ? studied : key -> true)
                .collect(Collectors.groupingBy(key -> List.of(key.algorithm(), key.problem(), key.population())))
                .values()
                .stream()
                .flatMap(sets -> byRun(file, sets).keySet().stream())
                .map(String::valueOf);
    }

    /**
     * The sets of one algorithm on one task, by the number that the file gives to each run. Sets without one count
     * from 1.
     */
    public static Map<Integer, PointFile.Key> byRun(PointFile file, List<PointFile.Key> sets) {
        Map<Integer, PointFile.Key> runs = new TreeMap<>();
        for (PointFile.Key set : sets) {
            Matcher number = NUMBER.matcher(set.run());
            if (file.kind() == PointFile.Kind.RUNTIME_FILE) {
                runs.put(1, set);
            } else {
                BadInput.require(
                        (set.run().isEmpty() || number.matches())
                                && runs.put(
                                                set.run().isEmpty()
                                                        ? runs.size() + 1
                                                        : Integer.parseInt(number.group(1)),
                                                set)
                                        == null,
                        file.name() + " has a run '" + Text.excerpt(set.run())
                                + "'; give each run a whole number of its own");
            }
        }
        return runs;
    }
}
