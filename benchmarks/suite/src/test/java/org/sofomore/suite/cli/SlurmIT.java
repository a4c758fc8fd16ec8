package org.sofomore.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Slurm's commands are small scripts here. sbatch queues a job, and the test runs it. JarIT has the test on a real
 * cluster.
 */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class SlurmIT {
    private static final String SBATCH = """
            #!/bin/sh
            for word; do
              case $word in
                --test-only) exit 0 ;;
                --partition=none) echo "sbatch: error: invalid partition specified"; exit 1 ;;
                --job-name=*) name=${word#*=} ;;
                --comment=*) comment=${word#*=} ;;
                --array=*) array=${word#*=} ;;
              esac
            done
            echo "$*" >> "$CLUSTER/calls"
            job=$(wc -l < "$CLUSTER/calls")
            for index in $(echo "${array:-N/A}" | tr , ' '); do echo "$job $index $name $comment" >> "$CLUSTER/queue"; done
            echo "$job;cluster"
            """;

    private static final String STUDY =
            "compare --algorithms NSGAII,COMO-CMA-ES --problems Schaffer --runs 3 --budget 300 --out ";

    @TempDir
    Path folder;

    @BeforeEach
    void makeTheCluster() throws IOException {
        Map<String, String> scripts = Map.of(
                "sbatch",
                SBATCH,
                "squeue",
                "#!/bin/sh\ncat \"$CLUSTER/queue\"\n",
                "scontrol",
                "#!/bin/sh\necho 'MaxArraySize = 5'\n");
        for (Map.Entry<String, String> script : scripts.entrySet()) {
            assertThat(Files.writeString(folder.resolve(script.getKey()), script.getValue())
                            .toFile()
                            .setExecutable(true))
                    .isTrue();
        }
        Files.createFile(folder.resolve("queue"));
    }

    private String run(int status, String task, List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "CLUSTER",
                        folder.toString(),
                        "SLURM_ARRAY_TASK_ID",
                        task,
                        "PATH",
                        folder + File.pathSeparator + System.getenv("PATH")));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private String submit(int status, String options) throws IOException, InterruptedException {
        return run(
                status,
                "",
                Stream.concat(
                                Stream.of(
                                        Subcommand.javaCommand(),
                                        "-jar",
                                        Path.of("target/sofomore.jar")
                                                .toAbsolutePath()
                                                .toString()),
                                Stream.of((STUDY + "it's --slurm " + options).split(" ")))
                        .toList());
    }

    private void runJob(String kind, String task) throws IOException, InterruptedException {
        run(0, task, List.of("sh", "it's/slurm/" + kind + ".sh"));
    }

    @Test
    void onlyWhatIsMissingIsSubmittedAndTheTablesAreThoseOfOneMachine() throws IOException, InterruptedException {
        assertThat(submit(0, "--shards 3")).contains("Submitted 3 of 3");
        assertThat(submit(0, "--shards 3")).contains("queued already");
        assertThat(submit(Main.BAD_INPUT, "--shards 2")).contains("another number of --shards");
        runJob("shard", "1");
        runJob("shard", "3");
        // The second task is cancelled.
        Files.writeString(folder.resolve("queue"), "");
        assertThat(submit(0, "--shards 3")).contains("Submitted 1 of 3 shards [2]");
        assertThat(Files.readAllLines(folder.resolve("calls")))
                .hasSize(4)
                .last()
                .asString()
                .contains("--dependency=afterany:3");
        runJob("shard", "2");
        runJob("report", "");
        Call.of(STUDY, folder.resolve("local")).succeeded();
        assertThat(Call.tables(folder.resolve("it's"))).isEqualTo(Call.tables(folder.resolve("local")));
    }

    @Test
    void whatTheClusterRefusesIsRefusedBeforeTheStudyIsWritten() throws IOException, InterruptedException {
        assertThat(submit(Main.BAD_INPUT, "--shards 5")).contains("MaxArraySize of 5");
        assertThat(submit(Main.BAD_INPUT, "--shards 2 --sbatch=--partition=none"))
                .contains("invalid partition");
        assertThat(folder.resolve("it's/manifest.json")).doesNotExist();
    }
}
