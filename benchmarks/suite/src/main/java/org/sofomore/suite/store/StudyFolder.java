package org.sofomore.suite.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.io.Json;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.study.ProblemFacts;
import org.sofomore.suite.study.RunKey;
import org.sofomore.suite.study.Study;
import org.sofomore.suite.study.Task;

/** A study on disk: a manifest and one record per finished run. Several processes may work on it at once. */
public final class StudyFolder {
    private static final String MANIFEST = "manifest.json";
    private static final String MANIFEST_FORMAT = "sofomore-study";
    private static final String RECORD_FORMAT = "sofomore-run";

    private static final String FACTS_FORMAT = "sofomore-problem";

    private static final String TIME_FORMAT = "sofomore-time";

    private record Time(double seconds) {}

    private final Path path;
    private final Study study;

    /** The seeds are there for readers; the program derives them. */
    private record Manifest(Study study, List<Map<String, String>> versions, Map<String, Long> seeds) {}

    private StudyFolder(Path path, Study study) {
        this.path = path;
        this.study = study;
    }

    public static boolean holdsStudy(Path path) {
        return Files.exists(path.resolve(MANIFEST));
    }

    public static StudyFolder open(Path path) {
        BadInput.require(holdsStudy(path), path + " holds no study; name the --out folder of compare or reproduce");
        return new StudyFolder(path, read(path).study);
    }

    private static Manifest read(Path path) {
        return Json.read(
                path.resolve(MANIFEST),
                MANIFEST_FORMAT,
                Manifest.class,
                manifest -> isWhole(manifest.study) && !manifest.versions.isEmpty(),
                "restore it, or choose another folder");
    }

    private static boolean isWhole(Study study) {
        return study.algorithms().stream()
                        .allMatch(entry -> ObjectUtils.allNotNull(
                                entry.label(), entry.algorithm(), entry.properties(), entry.populations()))
                && study.tasks().stream()
                        .allMatch(task -> ObjectUtils.allNotNull(
                                        task.problem(),
                                        task.start().lower(),
                                        task.start().upper())
                                && !task.reference().contains(null)
                                && task.population() >= 0
                                && task.budget() > 0)
                && !study.keys().isEmpty();
    }

    /**
     * Starts a study in a folder, or extends the one that is there. The check sees the whole study before it is stored.
     */
    public static synchronized StudyFolder create(Path path, Study asked, Consumer<Study> check) {
        check.accept(holdsStudy(path) ? extend(path, read(path).study, asked) : asked);
        SafeFiles.prepareFolder(path);
        try (FileChannel channel =
                        FileChannel.open(path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock ignored = channel.lock()) {
            Manifest old = holdsStudy(path) ? read(path) : null;
            if (old == null) {
                SafeFiles.requireAbsent(
                        path,
                        "runs",
                        "problems",
                        "tables",
                        "figures",
                        "times",
                        "report.html",
                        "targets.csv",
                        "results.tex");
            }
            Study study = old == null ? asked : extend(path, old.study, asked);
            List<Map<String, String>> versions = Stream.concat(
                            old == null ? Stream.of() : old.versions.stream(), Stream.of(Versions.current()))
                    .distinct()
                    .toList();
            if (old == null || !study.equals(old.study) || !versions.equals(old.versions)) {
                Map<String, Long> seeds = new TreeMap<>();
                study.keys().forEach(key -> seeds.put(key.path(), key.seed(study.seed())));
                Json.write(path.resolve(MANIFEST), MANIFEST_FORMAT, new Manifest(study, versions, seeds), true);
            }
            return new StudyFolder(path, study);
        } catch (IOException e) {
            throw new BadInput("Cannot lock " + path + " (" + Failures.describe(e)
                    + "); choose a folder that can be written to and locked");
        }
    }

    private static Study extend(Path path, Study old, Study asked) {
        try {
            return old.extendedBy(asked);
        } catch (BadInput e) {
            throw new BadInput(
                    "The study in " + path + " conflicts: " + e.getMessage() + ". Use its settings, or another --out");
        }
    }

    /** Notes the facts of the problems that have none yet. */
    public void describeProblems(Catalog catalog) {
        study.tasks().stream()
                .map(Task::problem)
                .distinct()
                .filter(problem -> !Files.exists(factsFile(problem)))
                .forEach(problem ->
                        Json.write(factsFile(problem), FACTS_FORMAT, ProblemFacts.of(catalog, problem), false));
    }

    private Path factsFile(String problem) {
        return path.resolve("problems").resolve(SafeFiles.name(problem) + ".json");
    }

    /** None in a study that only release 1.0.0 has worked on. */
    public Optional<ProblemFacts> facts(Task task) {
        int objectives = task.reference().size();
        return Optional.of(factsFile(task.problem()))
                .filter(Files::exists)
                .map(file -> Json.read(
                        file,
                        FACTS_FORMAT,
                        ProblemFacts.class,
                        facts -> (task.isOpen() || facts.signs().length == objectives)
                                && Arrays.stream(facts.referenceSet())
                                        .allMatch(point -> point.length == facts.signs().length),
                        "delete it and repeat the study's command"));
    }

    public Path path() {
        return path;
    }

    public Study study() {
        return study;
    }

    public boolean has(RunKey key) {
        return Files.exists(path.resolve(key.path()));
    }

    public RunRecord read(RunKey key) {
        return Json.read(
                path.resolve(key.path()),
                RECORD_FORMAT,
                RunRecord.class,
                record -> record.seed() == key.seed(study.seed()) && isWhole(record, key.task()),
                "delete it and repeat the study's command");
    }

    private static boolean isWhole(RunRecord record, Task task) {
        RunRecord.Trace trace = record.trace();
        return trace.evaluations().length == trace.hypervolume().length
                && trace.evaluations().length == trace.archiveHypervolume().length
                && Arrays.stream(record.front())
                        .allMatch(point -> point.length
                                == (task.isOpen()
                                        ? record.front()[0].length
                                        : task.reference().size()));
    }

    /** Times differ from one call to the next, so they are kept apart from the records. */
    public void writeTime(RunKey key, double seconds) {
        Json.write(timeFile(key), TIME_FORMAT, new Time(seconds), false);
    }

    /** The processor time of a run in seconds, if it is known. */
    public OptionalDouble time(RunKey key) {
        return Files.exists(timeFile(key))
                ? OptionalDouble.of(
                        Json.read(timeFile(key), TIME_FORMAT, Time.class, time -> time.seconds >= 0, "delete it")
                                .seconds)
                : OptionalDouble.empty();
    }

    private Path timeFile(RunKey key) {
        return path.resolve(key.path().replaceFirst("^runs", "times"));
    }

    public void write(RunKey key, RunRecord record) {
        Json.write(path.resolve(key.path()), RECORD_FORMAT, record, false);
    }
}
