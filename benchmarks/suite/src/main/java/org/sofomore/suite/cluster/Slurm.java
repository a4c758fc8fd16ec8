package org.sofomore.suite.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.SafeFiles;
import org.sofomore.suite.io.Text;
import org.sofomore.suite.store.StudyFolder;
import org.sofomore.suite.study.RunKey;
import org.sofomore.suite.study.Shard;

/**
 * Submits a study to Slurm: a job array of the shards that still lack runs, and a report job that follows it.
 *
 * @param launch the command that starts this program, with the user's class path
 * @param shardArguments further arguments of the shards
 */
public record Slurm(StudyFolder folder, List<String> launch, List<String> shardArguments, List<String> sbatchOptions) {
    /** Returns a line that says what was done, or nothing if the study is complete. */
    public Optional<String> submit(int shards) throws IOException, InterruptedException {
        Path study = folder.path().toRealPath();
        String name = "sofomore-" + Long.toHexString(SafeFiles.hash(study.toString()));
        // Jobs are found by name, so there is no list of them that could go stale.
        List<String[]> queued = call(List.of(
                        "squeue",
                        "--noheader",
                        "--array",
                        "--name=" + name + "," + name + "-report",
                        "--format=%F %K %j %k"))
                .lines()
                .map(line -> line.strip().split(" ", 4))
                .filter(job -> job.length == 4)
                .toList();
        List<String[]> live = queued.stream().filter(job -> job[2].equals(name)).toList();
        BadInput.require(
                live.stream().allMatch(job -> !job[3].startsWith("shards=") || job[3].equals("shards=" + shards)),
                "Jobs of this study are queued with another number of --shards; use that number, or wait for them");
        List<List<RunKey>> shares = Shard.deal(folder.study().keys(), shards);
        List<String> wanted = IntStream.rangeClosed(1, shards)
                .filter(i -> !shares.get(i - 1).stream().allMatch(folder::has))
                .mapToObj(String::valueOf)
                .filter(index -> live.stream().noneMatch(job -> job[1].equals(index)))
                .toList();
        SortedSet<String> awaited = live.stream().map(job -> job[0]).collect(Collectors.toCollection(TreeSet::new));
        if (wanted.isEmpty() && queued.size() > live.size()) {
            return Optional.of("Nothing to submit: all that is missing is queued already.");
        }
        if (wanted.isEmpty() && awaited.isEmpty()) {
            return Optional.empty();
        }
        if (!wanted.isEmpty()) {
            String arguments = quoted(Stream.concat(Stream.of("compare", study.toString()), shardArguments.stream()))
                    + " --shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\""
                    + (shardArguments.contains("--threads") ? "" : " --threads \"${SLURM_CPUS_PER_TASK:-1}\"");
            awaited.add(sbatch(
                    study,
                    "shard",
                    arguments,
                    "--job-name=" + name,
                    "--comment=shards=" + shards,
                    "--array=" + String.join(",", wanted),
                    "--output=" + pattern(study) + "/shard-%A-%a.log"));
        }
        // afterany, not afterok: a report on what there is says what is missing.
        String report = sbatch(
                study,
                "report",
                quoted(Stream.of("report", study.toString())),
                "--job-name=" + name + "-report",
                "--comment=report",
                "--dependency=afterany:" + String.join(":", awaited),
                "--output=" + pattern(study) + "/report-%j.log");
        return Optional.of("Submitted " + wanted.size() + " of " + shards + " shards " + wanted + "; job " + report
                + " writes the report after them. Logs go to " + study.resolve("slurm"));
    }

    private static String pattern(Path study) {
        return study.resolve("slurm").toString().replace("%", "%%");
    }

    private String sbatch(Path study, String kind, String arguments, String... options)
            throws IOException, InterruptedException {
        Path script = study.resolve("slurm").resolve(kind + ".sh");
        SafeFiles.write(script, "#!/bin/sh\nexec " + quoted(launch.stream()) + " " + arguments + "\n");
        // The last option of a kind wins, so the user's come first and cannot break the bookkeeping.
        String answer = call(
                Stream.of(List.of("sbatch", "--parsable"), sbatchOptions, List.of(options), List.of(script.toString()))
                        .flatMap(List::stream)
                        .toList());
        return StringUtils.substringBefore(
                answer.lines()
                        .filter(line -> line.matches("\\d+(;.*)?"))
                        .findFirst()
                        .orElseThrow(() -> new BadInput("sbatch gave no job number: " + Text.excerpt(answer))),
                ";");
    }

    static String quoted(Stream<String> words) {
        return words.map(word -> "'" + word.replace("'", "'\\''") + "'").collect(Collectors.joining(" "));
    }

    private static String call(List<String> command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new BadInput(
                    "Cannot start " + command.get(0) + "; use --slurm on a machine that can submit Slurm jobs");
        }
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        BadInput.require(
                process.waitFor() == 0,
                command.get(0) + " refused: "
                        + String.join(" ", output.lines().limit(2).toList()));
        return output;
    }
}
