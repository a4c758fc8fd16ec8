package org.sofomore.study.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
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
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.sofomore.common.catalog.Catalog;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Failures;
import org.sofomore.common.io.Lists;
import org.sofomore.common.io.ResultFolder;
import org.sofomore.common.io.Text;
import org.sofomore.study.description.Conflict;
import org.sofomore.study.description.ProblemFacts;
import org.sofomore.study.description.RunKey;
import org.sofomore.study.description.RunRecord;
import org.sofomore.study.description.Study;
import org.sofomore.study.description.Task;

/**
 * What one call makes of a study's folder. It is worked out in memory, so a call that is refused on the way leaves the
 * folder as it was.
 */
public final class StudyUpdate {

    private static final String SET_ASIDE = "set-aside";

    private final Path path;
    private final Catalog catalog;
    private final Changes changes;
    private final @Nullable StudyFolder old;
    private final RecordedRuns recorded;
    private final InputCheck inputs;
    private final Map<String, ProblemFacts> newFacts = new TreeMap<>();

    /** What the user is told once the call has been accepted. */
    private final Set<String> notes = new LinkedHashSet<>();

    private final StudyFolder planned;

    private StudyUpdate(Path path, Study asked, Catalog catalog, Changes changes) {
        this.path = path;
        this.catalog = catalog;
        this.changes = changes;
        old = StudyFolder.holdsStudy(path) ? StudyFolder.open(path) : null;
        ResultFolder.STUDY.requireFree(path);
        recorded = new RecordedRuns(path, old);
        inputs = new InputCheck(path, catalog, changes, recorded, notes);
        Study study = old == null ? asked : extended(old, asked);
        changes.requireKnown(study);
        study.baselineAlgorithm();
        study.views().forEach(view -> view.of(study).baselineAlgorithm());
        study.files().forEach(catalog::locate);
        inputs.compareAlgorithms(study);
        study.problems().forEach(problem -> inputs.compareProblem(study, problem));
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
        StudyUpdate update = new StudyUpdate(path, asked, catalog, changes);
        Map<RunKey, RunRecord> records = check.apply(update.planned);
        ResultFolder.STUDY.claim(path);
        try (FileChannel channel =
                        FileChannel.open(path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock ignored = channel.lock()) {
            if (StudyFolder.holdsStudy(path)
                    && (update.old == null || !Manifest.read(path).equals(update.old.manifest))) {
                // Another process has updated the study in the meantime.
                update = new StudyUpdate(path, asked, catalog, changes);
                records = check.apply(update.planned);
            }
            StudyFolder folder = update.store(records);
            update.notes.forEach(notes);
            return folder;
        } catch (IOException e) {
            throw new BadInput("Cannot use " + path + " (" + Failures.describe(e)
                    + "); choose a folder that can be written to and locked");
        }
    }

    private Study extended(StudyFolder folder, Study asked) {
        Study before = folder.manifest.studyAt(path);
        try {
            // Runs that were asked for by mistake and never made do not bind later calls.
            Study study = before.withRuns(recorded.all.stream()
                            .filter(key -> key.contender().origin().runs() == null)
                            .mapToInt(RunKey::run)
                            .max()
                            .orElse(1))
                    .extendedBy(
                            asked,
                            contender -> changes.reruns(contender) || recorded.hasNoResult(Study.folderKey(contender)),
                            problem -> changes.reruns(problem) || recorded.hasNoResult(Study.problemKey(problem)));
            // Whatever has been redefined loses its records.
            Set<Object> kept = new HashSet<>(study.tasks());
            study.algorithms().forEach(contender -> kept.add(contender.settings()));
            recorded.all.stream()
                    .filter(key -> !kept.contains(key.contender().settings()) || !kept.contains(key.task()))
                    .forEach(recorded::markOutdated);
            return changes.presents() ? study.presentedAs(asked) : study;
        } catch (Conflict e) {
            throw new BadInput("The study in " + path + " conflicts: it has " + e.getMessage() + ". " + e.remedy
                    + ", or another --out");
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
        Manifest manifest = new Manifest(
                complete,
                Lists.union(old == null ? List.of() : old.manifest.versions(), List.of(Versions.current(study))),
                Manifest.seedsOf(complete),
                path.toAbsolutePath().normalize().toString(),
                inputs.digests,
                inputs.accepted,
                inputs.counted,
                List.copyOf(inputs.rerunning));
        StudyFolder unsorted = new StudyFolder(path, manifest, facts, Set.copyOf(recorded.outdated.keySet()));
        List<RunKey> foreign = old == null
                ? List.of()
                : complete.keys().stream().filter(unsorted::isForeign).toList();
        if (!foreign.isEmpty()) {
            notes.add("warning: " + foreign.size() + " records were made with other settings or inputs, such as "
                    + foreign.get(0).path() + ", and are run anew");
        }
        foreign.forEach(recorded::markOutdated);
        return new StudyFolder(path, manifest, facts, recorded.outdated.keySet());
    }

    /** A problem's front is computed once for a study, and then read from its folder. */
    private ProblemFacts facts(Study study, String problem) {
        Optional<ProblemFacts> stored = old == null ? Optional.empty() : old.storedFacts(problem);
        Optional<Path> file = study.referenceSet(problem);
        String owner = Study.problemKey(problem);
        if (stored.isPresent()
                && stored.get().source() != ProblemFacts.Source.UNCHECKED
                && stored.get().source() != ProblemFacts.Source.FILE
                && file.isEmpty()
                && !inputs.renewed.contains(owner)) {
            return stored.get();
        }
        ProblemFacts facts = ProblemFacts.of(catalog, problem, file);
        BadInput.require(
                stored.isEmpty()
                        || Arrays.equals(stored.get().signs(), facts.signs())
                        || recorded.of(owner).stream().allMatch(recorded::isOutdated),
                "The objectives of " + problem + " changed, so its records cannot be kept; add --rerun "
                        + Text.shellWord(problem));
        newFacts.put(problem, facts);
        return facts;
    }

    /**
     * Old records are moved before the manifest is written, and imported ones are written after it. So a crash leaves
     * no record under a manifest that it does not belong to.
     */
    private StudyFolder store(Map<RunKey, RunRecord> records) throws IOException {
        if (!recorded.outdated.isEmpty()) {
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
        notes.add(recorded.outdated.size() + " records are set aside in " + target);
        Files.copy(path.resolve(Manifest.FILE), target.resolve(Manifest.FILE));
        for (RunKey key : recorded.outdated.values()) {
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
