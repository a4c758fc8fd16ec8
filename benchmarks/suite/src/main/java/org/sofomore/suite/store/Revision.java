package org.sofomore.suite.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.sofomore.problems.internal.families.TestProblem;
import org.sofomore.suite.algorithm.Definitions;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Digests;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.io.Text;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.ProblemFacts;
import org.sofomore.suite.study.RunKey;
import org.sofomore.suite.study.Study;
import org.sofomore.suite.study.Task;

/**
 * What one call makes of a study's folder. It is worked out in memory, so a call that is refused on the way leaves the
 * folder as it was.
 */
public final class Revision {
    /** What a study writes into its folder, beside the manifest. */
    static final String[] WRITTEN = {
        "runs", "problems", "tables", "figures", "times", "report.html", "targets.csv", "runs.csv", "results.tex"
    };

    private static final String SET_ASIDE = "set-aside";

    private final Path path;
    private final Catalog catalog;
    private final Changes changes;
    private final @Nullable StudyFolder old;

    /** The keys of the existing records, by the manifest's key of their algorithm and of their problem. */
    private final Map<String, List<RunKey>> recorded = new HashMap<>();

    private final Map<String, RunKey> outdated = new TreeMap<>();
    private final Map<String, Map<String, String>> digests = new TreeMap<>();
    private final Map<String, List<String>> accepted = new TreeMap<>();
    private final Map<String, ProblemFacts> newFacts = new TreeMap<>();
    private final Set<String> renewed = new HashSet<>();
    private final Map<String, List<String>> counted = new TreeMap<>();
    private final Set<String> rerunning = new TreeSet<>();

    /** What the user is told once the call has been accepted. */
    private final Set<String> notes = new LinkedHashSet<>();

    private final StudyFolder planned;

    private Revision(Path path, Study asked, Catalog catalog, Changes changes) {
        this.path = path;
        this.catalog = catalog;
        this.changes = changes;
        old = StudyFolder.holdsStudy(path) ? StudyFolder.open(path) : null;
        if (old == null) {
            SafeFiles.requireAbsent(path, WRITTEN);
        }
        Study study = old == null ? asked : extended(old, asked);
        changes.requireKnown(study);
        study.baselineAlgorithm();
        study.views().forEach(view -> view.of(study).baselineAlgorithm());
        study.files().forEach(catalog::locate);
        compareAlgorithms(study);
        study.problems().forEach(problem -> compareProblem(study, problem));
        planned = plan(study);
    }

    /**
     * Starts a study in a folder, or extends the one that is there.
     *
     * @param check sees the folder as it will be, and returns the records that need no run
     */
    public static synchronized StudyFolder apply(
            Path path,
            Study asked,
            Catalog catalog,
            Changes changes,
            Consumer<String> notes,
            Function<StudyFolder, Map<RunKey, RunRecord>> check) {
        Revision revision = new Revision(path, asked, catalog, changes);
        Map<RunKey, RunRecord> records = check.apply(revision.planned);
        SafeFiles.prepareFolder(path);
        try (FileChannel channel =
                        FileChannel.open(path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock ignored = channel.lock()) {
            if (StudyFolder.holdsStudy(path)
                    && (revision.old == null || !Manifest.read(path).equals(revision.old.manifest))) {
                // Another process has revised the study in the meantime.
                revision = new Revision(path, asked, catalog, changes);
                records = check.apply(revision.planned);
            }
            StudyFolder folder = revision.store(records);
            revision.notes.forEach(notes);
            return folder;
        } catch (IOException e) {
            throw new BadInput("Cannot use " + path + " (" + Failures.describe(e)
                    + "); choose a folder that can be written to and locked");
        }
    }

    private Study extended(StudyFolder folder, Study asked) {
        Study before = folder.manifest.studyAt(path);
        List<RunKey> keys = before.keys().stream().filter(folder::has).toList();
        for (RunKey key : keys) {
            Stream.of(
                            Study.folderKey(key.contender()),
                            Study.problemKey(key.task().problem()))
                    .forEach(owner -> recorded.computeIfAbsent(owner, absent -> new ArrayList<>())
                            .add(key));
        }
        accepted.putAll(folder.manifest.accepted());
        counted.putAll(folder.manifest.counted());
        Set<RunKey> present = Set.copyOf(keys);
        before.keys().stream()
                .filter(key -> !present.contains(key))
                .flatMap(key -> Stream.of(
                        Study.folderKey(key.contender()),
                        Study.problemKey(key.task().problem())))
                .filter(folder.manifest.rerunning()::contains)
                .forEach(rerunning::add);
        try {
            // Runs that were asked for by mistake and never made do not bind later calls.
            Study study = before.withRuns(
                            keys.stream().mapToInt(RunKey::run).max().orElse(1))
                    .extendedBy(
                            asked,
                            contender -> changes.reruns(contender) || hasNoResult(Study.folderKey(contender)),
                            problem -> changes.reruns(problem) || hasNoResult(Study.problemKey(problem)));
            // Whatever has been redefined loses its records.
            Set<Object> kept = new HashSet<>(study.tasks());
            study.algorithms().forEach(contender -> kept.add(contender.settings()));
            keys.stream()
                    .filter(key -> !kept.contains(key.contender().settings()) || !kept.contains(key.task()))
                    .forEach(key -> outdated.put(key.path(), key));
            return study;
        } catch (BadInput e) {
            throw new BadInput("The study in " + path + " conflicts: " + e.getMessage() + ", or another --out");
        }
    }

    private boolean hasNoResult(String owner) {
        return old == null
                || recorded.getOrDefault(owner, List.of()).stream()
                        .allMatch(key ->
                                old.start(key).map(RunRecord.Start::failure).isPresent());
    }

    private @Nullable Map<String, String> stored(String owner) {
        return old == null ? null : old.manifest.digests().get(owner);
    }

    private void compareAlgorithms(Study study) {
        Map<String, Map<String, String>> classes = new HashMap<>();
        for (Contender contender : study.algorithms()) {
            String owner = Study.folderKey(contender);
            Inputs inputs =
                    Inputs.of(study, contender, classes.computeIfAbsent(contender.algorithm(), catalog::classesOf));
            if (contender.isImported()) {
                addImports(study, contender, inputs);
            }
            compare(owner, contender.familyLabel(), inputs, corrections(study, contender), changes.reruns(contender));
            if (!contender.origin().command().isEmpty()
                    && study.pymoo(contender).isEmpty()) {
                noteFiles(owner, contender.familyLabel(), inputs.files());
            }
        }
    }

    private void compareProblem(Study study, String problem) {
        String owner = Study.problemKey(problem);
        Inputs inputs = Inputs.of(study, problem, catalog);
        boolean rerun = study.tasks().stream().anyMatch(task -> task.problem().equals(problem) && changes.reruns(task));
        compare(owner, problem, inputs, List.of(), rerun);
        if (Catalog.isFile(problem) && !study.algorithms().stream().allMatch(Contender::isImported)) {
            noteFiles(owner, problem, inputs.files());
        }
        StudyFolder folder = old;
        int revision = catalog.known(problem).map(TestProblem::revision).orElse(1);
        if (folder == null || revision == 1) {
            return;
        }
        boolean faulty = recorded.getOrDefault(owner, List.of()).stream()
                .anyMatch(key -> !outdated.containsKey(key.path())
                        && folder.read(key).madeBy().problemRevision() < revision);
        BadInput.require(
                !faulty
                        || study.keys().stream()
                                .noneMatch(key -> key.task().problem().equals(problem)
                                        && (outdated.containsKey(key.path()) || !folder.has(key))),
                "The definition of " + problem + " has been corrected since its runs in " + path + ". Add --rerun "
                        + Text.shellWord(problem) + " to run them anew, or choose another --out");
        if (!faulty
                && folder.storedFacts(problem)
                        .filter(facts -> facts.problemRevision() < revision)
                        .isPresent()) {
            renewed.add(owner);
        }
    }

    /** No parser finds every script that a shell command runs, so the user is told which are tracked. */
    private void noteFiles(String owner, String name, List<String> files) {
        if (files.isEmpty()) {
            notes.add("warning: no file of " + name
                    + " is tracked, so a change to its code would go unnoticed; list its scripts under files");
        } else if (!Objects.equals(stored(owner), digests.get(owner))) {
            notes.add("tracking " + Text.listing(files) + " for " + name + "; list any other script under files");
        }
    }

    /** Names an algorithm's definition, if the study would add corrected runs to some that lack a correction. */
    private List<String> corrections(Study study, Contender contender) {
        StudyFolder folder = old;
        String owner = Study.folderKey(contender);
        String definition = "The definition of " + contender.algorithm() + " (revision "
                + Definitions.of(contender).revision() + ")";
        if (folder == null || accepted.getOrDefault(owner, List.of()).contains(definition)) {
            return List.of();
        }
        BiPredicate<RunKey, Integer> lacksOne = (key, revision) -> !Corrections.ofAlgorithm(
                        contender,
                        revision,
                        key.task(),
                        folder.facts(key.task())
                                .or(() -> Optional.of(facts(study, key.task().problem()))))
                .isEmpty();
        boolean mixes = study.withAlgorithms(List.of(contender)).keys().stream()
                        .anyMatch(key -> !folder.has(key) && lacksOne.test(key, 1))
                && recorded.getOrDefault(owner, List.of()).stream()
                        .anyMatch(key -> lacksOne.test(key, 1)
                                && lacksOne.test(key, folder.read(key).madeBy().algorithmRevision()));
        return mixes ? List.of(definition) : List.of();
    }

    /**
     * A record outlives the file that it was imported from. A file that takes another's place must have its content.
     */
    private void addImports(Study study, Contender contender, Inputs inputs) {
        Map<String, String> stored = Objects.requireNonNullElse(stored(Study.folderKey(contender)), Map.of());
        Map<String, String> formerNames = recorded.getOrDefault(Study.folderKey(contender), List.of()).stream()
                .collect(Collectors.toMap(RunKey::path, RunKey::imported));
        inputs.others().putAll(stored);
        Map<Path, String> known = new HashMap<>();
        for (RunKey key : study.withAlgorithms(List.of(contender)).keys()) {
            Path file = study.folderOf(contender).resolve(key.imported());
            if (Files.isRegularFile(file)) {

                String digest = known.computeIfAbsent(file, Digests::of);
                inputs.others().put(key.imported(), digest);
                inputs.others().replace(formerNames.getOrDefault(key.path(), key.imported()), digest);
            }
        }
    }

    /** The name is the one to give to --rerun. */
    private void compare(String owner, String name, Inputs inputs, List<String> corrected, boolean rerun) {
        Map<String, String> stored = stored(owner);
        List<String> changed = new ArrayList<>(corrected);
        changed.addAll(stored == null ? List.of() : inputs.changedFrom(stored));
        // A repeated command goes on with a rerun that was cut off.
        boolean goesOn = rerun && changed.isEmpty() && rerunning.contains(owner);
        if (goesOn) {
            notes.add(
                    "going on with the unfinished --rerun of " + name + "; when it has ended, another one starts anew");
        } else if (rerun) {
            rerunning.add(owner);
        }
        if ((rerun && !goesOn) || ((changes.retry() || !changed.isEmpty()) && hasNoResult(owner))) {
            counted.remove(owner);
            recorded.getOrDefault(owner, List.of()).forEach(key -> outdated.put(key.path(), key));
            accepted.remove(owner);
            digests.put(owner, inputs.digests(null));
        } else {
            BadInput.require(
                    changed.isEmpty() || changes.accept(),
                    Text.listing(changed) + " changed since the runs of " + name + " in " + path + ". Add --rerun "
                            + Text.shellWord(name) + " to run them anew, or --accept-changes to keep them");
            if (!changed.isEmpty()) {
                accepted.merge(
                        owner,
                        changed,
                        (earlier, added) -> Stream.concat(earlier.stream(), added.stream())
                                .distinct()
                                .toList());
            }
            digests.put(owner, inputs.digests(stored));
        }
        String today = Provenance.digest(new TreeMap<>(digests.getOrDefault(owner, Map.of())));
        counted.put(
                owner,
                Stream.concat(counted.getOrDefault(owner, List.of()).stream(), Stream.of(today))
                        .distinct()
                        .toList());
        if (rerun || !changed.isEmpty()) {
            renewed.add(owner);
        }
    }

    private StudyFolder plan(Study study) {
        Map<String, ProblemFacts> facts = new HashMap<>();
        study.problems().forEach(problem -> facts.put(problem, facts(study, problem)));
        Set<Task> earlier =
                old == null ? Set.of() : Set.copyOf(old.manifest.study().tasks());
        Study complete = study.withTasks(study.tasks().stream()
                .map(task -> earlier.contains(task)
                        ? task
                        : Objects.requireNonNull(facts.get(task.problem())).complete(task))
                .toList());
        Map<String, Long> seeds = new TreeMap<>();
        complete.keys().forEach(key -> seeds.put(key.path(), key.seed(study.seed())));
        List<Map<String, String>> versions = Stream.concat(
                        old == null ? Stream.of() : old.manifest.versions().stream(),
                        Stream.of(Versions.current(study)))
                .distinct()
                .toList();
        Manifest manifest = new Manifest(
                complete,
                versions,
                seeds,
                path.toAbsolutePath().normalize().toString(),
                digests,
                accepted,
                counted,
                List.copyOf(rerunning));
        StudyFolder unsorted = new StudyFolder(path, manifest, facts, Set.copyOf(outdated.keySet()));
        List<RunKey> foreign = old == null
                ? List.of()
                : complete.keys().stream().filter(unsorted::isForeign).toList();
        if (!foreign.isEmpty()) {
            notes.add("warning: " + foreign.size() + " records were made with other settings or inputs, such as "
                    + foreign.get(0).path() + ", and are run anew");
        }
        foreign.forEach(key -> outdated.put(key.path(), key));
        return new StudyFolder(path, manifest, facts, outdated.keySet());
    }

    /** A front is made once for a study. */
    private ProblemFacts facts(Study study, String problem) {
        Optional<ProblemFacts> stored = old == null ? Optional.empty() : old.storedFacts(problem);
        Optional<Path> file = study.referenceSet(problem);
        String owner = Study.problemKey(problem);
        if (stored.isPresent()
                && stored.get().source() != null
                && stored.get().source() != ProblemFacts.Source.FILE
                && file.isEmpty()
                && !renewed.contains(owner)) {
            return stored.get();
        }
        ProblemFacts facts = ProblemFacts.of(catalog, problem, file);
        BadInput.require(
                stored.isEmpty()
                        || Arrays.equals(stored.get().signs(), facts.signs())
                        || recorded.getOrDefault(owner, List.of()).stream()
                                .allMatch(key -> outdated.containsKey(key.path())),
                "The objectives of " + problem + " changed, so its records cannot be kept; add --rerun "
                        + Text.shellWord(problem));
        newFacts.put(problem, facts);
        return facts;
    }

    /** Old records are moved before the manifest is written, and imported ones are written after it.
     * So a crash leaves no record under a manifest that it does not belong to. */
    private StudyFolder store(Map<RunKey, RunRecord> records) throws IOException {

        if (!outdated.isEmpty()) {
            setAside();
        }
        if (old == null || !planned.manifest.equals(old.manifest)) {
            planned.manifest.write(path);
        }
        newFacts.forEach(planned::write);
        StudyFolder folder = planned.stored();
        records.forEach(folder::write);
        return folder;
    }

    /** Moves the outdated records to a study of their own, on which a report can be written. */
    private void setAside() throws IOException {
        Path target = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> path.resolve(SET_ASIDE).resolve(String.valueOf(i)))
                .filter(folder -> !Files.exists(folder))
                .findFirst()
                .orElseThrow();
        Files.createDirectories(target);
        notes.add(outdated.size() + " records are set aside in " + target);
        Files.copy(path.resolve(Manifest.FILE), target.resolve(Manifest.FILE));
        for (RunKey key : outdated.values()) {
            String facts = StudyFolder.factsFile(key.task().problem());
            if (Files.exists(path.resolve(facts)) && !Files.exists(target.resolve(facts))) {
                FileUtils.copyFile(
                        path.resolve(facts).toFile(), target.resolve(facts).toFile());
            }
            for (String file : List.of(key.path(), StudyFolder.timeFile(key))) {
                if (Files.exists(path.resolve(file))) {
                    FileUtils.moveFile(
                            path.resolve(file).toFile(), target.resolve(file).toFile());
                }
            }
        }
    }
}
