package org.sofomore.study.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Lists;
import org.sofomore.common.io.ResultFolder;
import org.sofomore.study.description.Conflict;
import org.sofomore.study.description.Contender;
import org.sofomore.study.description.ProblemFacts;
import org.sofomore.study.description.Provenance;
import org.sofomore.study.description.RunKey;
import org.sofomore.study.description.RunRecord;
import org.sofomore.study.description.Study;

/** Joins the runs of several studies in a new folder. Nothing is written unless they all agree. */
public final class Merge {
    private final Map<String, Map<String, String>> digests = new TreeMap<>();
    private final Map<String, List<String>> accepted = new TreeMap<>();
    private final Map<String, List<String>> counted = new TreeMap<>();
    private final Set<Map<String, String>> versions = new LinkedHashSet<>();

    /** Where each record of the new folder comes from, by its path. */
    private final Map<String, Source> sources = new TreeMap<>();

    /** The revision of the runs so far, for each algorithm and each problem. */
    private final Map<String, Integer> revisions = new HashMap<>();

    private final Map<String, ProblemFacts> facts = new HashMap<>();

    private Study study;

    private record Source(StudyFolder folder, RunKey key) {}

    private Merge(StudyFolder first) {
        study = first.asStored();
    }

    public static StudyFolder of(List<Path> paths, Path out) {
        List<StudyFolder> folders = paths.stream().map(StudyFolder::open).toList();
        ResultFolder.STUDY.requireFree(out);
        Merge merge = new Merge(folders.get(0));
        for (StudyFolder folder : folders) {
            try {
                merge.add(folder);
            } catch (Conflict e) {
                throw new BadInput(folder.path() + " conflicts with the studies before it: they have " + e.getMessage()
                        + ". Leave it out, or run it anew with their settings");
            }
        }
        return merge.write(out);
    }

    private void add(StudyFolder folder) {
        Study added = folder.asStored();
        added.tasks().forEach(task -> requireSameSet(task.problem(), folder.facts(task)));
        added.bestKnown()
                .forEach((problem, value) -> Conflict.require(
                        value.equals(study.bestKnown().getOrDefault(problem, value)),
                        "another best known hypervolume for " + problem));
        for (Contender contender : added.algorithms()) {
            Conflict.require(
                    study.algorithms().stream()
                            .noneMatch(other -> other.label().equalsIgnoreCase(contender.label())
                                    && !other.stored().equals(contender.stored())
                                    && other.algorithm().equals(contender.algorithm())),
                    "runs of " + contender.label() + " that another release has seeded");
        }
        // The first study's baseline and convention hold.
        study = study.extendedBy(added, contender -> false, problem -> false)
                .reported(study.baseline(), study.convention().word());
        folder.manifest
                .digests()
                .forEach((owner, inputs) -> inputs.forEach((name, digest) -> {
                    String earlier = digests.computeIfAbsent(owner, absent -> new TreeMap<>())
                            .putIfAbsent(name, digest);
                    Conflict.require(
                            earlier == null || earlier.equals(digest),
                            "another " + name + " for " + StudyInputs.nameIn(owner));
                }));
        folder.manifest.accepted().forEach((owner, files) -> accepted.merge(owner, files, Lists::union));
        folder.manifest.counted().forEach((owner, inputs) -> counted.merge(owner, inputs, Lists::union));
        versions.addAll(folder.manifest.versions());
        added.keys().stream().filter(folder::has).forEach(key -> add(folder, key));
    }

    private void add(StudyFolder folder, RunKey key) {
        RunRecord record = folder.read(key);
        Provenance made = record.provenance();
        requireRevision(Study.folderKey(key.contender()), Revisions.recorded(key.contender(), made));
        requireRevision(Study.problemKey(key.task().problem()), made.problemRevision());
        Source other = sources.get(key.path());
        RunRecord earlier = other == null ? null : other.folder.read(other.key);
        if (earlier == null || earlier.hasFailed()) {
            sources.put(key.path(), new Source(folder, key));
        } else {
            Conflict.require(
                    record.hasFailed() || Arrays.deepEquals(earlier.front(), record.front()),
                    "another result of " + key);
        }
    }

    private void requireRevision(String owner, int revision) {
        Conflict.require(
                revisions.computeIfAbsent(owner, absent -> revision) == revision,
                "runs of another revision of " + StudyInputs.nameIn(owner));
    }

    /** Two machines may compute a true front with different last digits. */
    private void requireSameSet(String problem, ProblemFacts added) {
        ProblemFacts earlier = facts.computeIfAbsent(problem, absent -> added);
        double[][] first = earlier.referenceSet();
        double[][] second = added.referenceSet();
        double[] extents = earlier.set().extents();
        Conflict.require(
                first.length == second.length
                        && Arrays.equals(earlier.signs(), added.signs())
                        && IntStream.range(0, first.length)
                                .allMatch(i -> IntStream.range(0, extents.length)
                                        .allMatch(j -> Math.abs(first[i][j] - second[i][j]) <= 1e-12 * extents[j])),
                "another reference set for " + problem);
    }

    /** The manifest comes last, so a folder that is cut off holds no study. The same command then completes it. */
    private StudyFolder write(Path out) {
        Map<String, String> files = new TreeMap<>(study.files());
        files.remove(Study.FILE_KEY);
        Manifest manifest = new Manifest(
                study.withFiles(files),
                List.copyOf(versions),
                Manifest.seedsOf(study),
                out.toAbsolutePath().normalize().toString(),
                digests,
                accepted,
                counted,
                List.of());
        BadInput.require(
                !StudyFolder.holdsStudy(out) || Manifest.read(out).equals(manifest),
                out + " holds another study, which would be overwritten; choose another --out");
        ResultFolder.STUDY.claim(out);
        StudyFolder merged = new StudyFolder(out, manifest, facts, Set.of());
        facts.forEach(merged::write);
        for (Source source : sources.values()) {
            if (!StudyFolder.holdsStudy(out) || !Files.exists(out.resolve(source.key.path()))) {
                merged.writeAsItIs(source.key, source.folder.read(source.key));
                source.folder.time(source.key).ifPresent(seconds -> merged.writeTime(source.key, seconds));
            }
        }
        manifest.write(out);
        return StudyFolder.open(out);
    }
}
