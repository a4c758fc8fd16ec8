package org.sofomore.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sofomore.algorithms.internal.definitions.Definitions;
import org.sofomore.common.io.SafeFiles;
import org.sofomore.study.description.RunKey;
import org.sofomore.study.store.StudyFolder;

/** Which records a study counts. */
class RecordsTest {
    @TempDir
    Path folder;

    private Call shard(String out, String words) {
        return Call.of("compare --shard 1/1 --runs 1 --budget 60 " + words + " --out", folder.resolve(out));
    }

    private StudyFolder study(String out) {
        return StudyFolder.open(folder.resolve(out));
    }

    private Path released() throws IOException {
        FileUtils.copyDirectory(
                new File("src/test/released/1.3.0/corrected"),
                folder.resolve("old").toFile());
        return folder.resolve("old");
    }

    @Test
    void runsFromBeforeACorrectionAreMarkedAndNotAddedTo() throws IOException {
        Path old = released();
        assertThat(Call.of("report", old).succeeded().out())
                .contains("MOEAD*", "C1_DTLZ1_3*", "earlier revision", "left an objective out")
                .doesNotContain("ZDT1*", "missing");
        Call.of("compare --runs 2", old).wasRefused("definition of NSGAII", "--rerun NSGAII", "--accept-changes");
        Call.of("compare --runs 2 --accept-changes", old)
                .wasRefused("C1_DTLZ1_3 has been corrected", "--rerun C1_DTLZ1_3");
        String kept = Files.readString(old.resolve("runs/ZDT1-p6/NSGAII-1.json"));
        assertThat(Call.of("compare --runs 2 --rerun MOEAD --rerun NSGAII --rerun C1_DTLZ1_3", old)
                        .succeeded()
                        .out())
                .doesNotContain("*");
        assertThat(old.resolve("set-aside/1/runs/ZDT1-p6/NSGAII-1.json")).hasContent(kept);
    }

    @Test
    void ourRunsFromBeforeThereWereRevisionsAreNotAddedTo() throws IOException {
        FileUtils.copyDirectory(new File("src/test/released/1.0.0/study"), folder.toFile());
        Call.of("compare --runs 9 --rerun NSGAII", folder).wasRefused("definition of COMO-CMA-ES");
    }

    /** Before 2.0.0 the preset ran the rivals with the usual operators, under the usual revision. */
    @Test
    void earlierRunsOfPlatemosPresetAreNotAddedTo() throws IOException {
        shard("a", "--preset platemo --population 6 --algorithms NSGAII --problems ZDT1")
                .succeeded();
        Path record =
                folder.resolve("a").resolve(study("a").study().keys().get(0).path());
        String usual = "\"algorithmRevision\":" + Definitions.named("NSGAII").revision();
        Files.writeString(record, Files.readString(record).replaceFirst("\"algorithmRevision\":\\d+", usual));
        Call.of("compare --runs 2", folder.resolve("a")).wasRefused("definition of NSGAII");
    }

    @Test
    void nsga2StillRunsAsInAnEarlierRelease() throws IOException {
        StudyFolder old = StudyFolder.open(released());
        Path file = Files.writeString(
                folder.resolve("s.toml"), "result = 'population'\nalgorithms = ['NSGAII']\nproblems = ['ZDT1']");
        shard("new", file + " --population 6").succeeded();
        RunKey key = study("new").study().keys().get(0);
        assertThat(study("new").read(key).front()).isDeepEqualTo(old.read(key).front());
    }

    @Test
    void aRecordOfAnotherBudgetIsNotCountedAndIsSetAside() throws IOException {
        shard("a", "--algorithms NSGAII --problems ZDT1").succeeded();
        Call.of(
                        "compare --shard 1/1 --runs 1 --budget 30 --algorithms NSGAII --problems ZDT1 --out",
                        folder.resolve("b"))
                .succeeded();
        FileUtils.copyDirectory(
                folder.resolve("b/runs").toFile(), folder.resolve("a/runs").toFile());
        RunKey key = study("a").study().keys().get(0);
        assertThat(study("a").has(key)).isFalse();
        assertThat(shard("a", "--algorithms NSGAII --problems ZDT1").succeeded().messages())
                .contains("other settings", "set aside");
        assertThat(study("a").read(key).ending().evaluations()).isEqualTo(60);
        assertThat(folder.resolve("a/set-aside/1").resolve(key.path()))
                .hasSameTextualContentAs(folder.resolve("b").resolve(key.path()));
    }

    @Test
    void aCallStopsWhenAnotherHasRedefinedItsRuns() {
        shard("a", "--algorithms NSGAII --problems ZDT1").succeeded();
        StudyFolder stale = study("a");
        RunKey key = stale.study().keys().get(0);
        stale.requireUnrevised(key);
        Call.of(
                        "compare --runs 1 --budget 30 --algorithms NSGAII --problems ZDT1 --rerun ZDT1 --out",
                        folder.resolve("a"))
                .succeeded();
        assertThatThrownBy(() -> stale.requireUnrevised(key)).hasMessageContaining("Another call has redefined");
    }

    @Test
    void aRerunThatWasCutOffGoesOnAndOneThatEndedStartsAnew() throws IOException {
        String rerun = "compare --runs 2 --budget 30 --algorithms NSGAII --problems ZDT1 --rerun NSGAII --out";
        Call.of(rerun, folder).succeeded();
        Files.delete(folder.resolve("runs/ZDT1-own/NSGAII-2.json"));
        assertThat(Call.of(rerun, folder).succeeded().messages())
                .contains("going on")
                .doesNotContain("set aside");
        assertThat(Call.of(rerun, folder).succeeded().messages()).contains("2 records are set aside");
    }

    @Test
    void mergedStudiesGiveTheTablesOfOneAndAConflictWritesNothing() throws IOException {
        shard("a", "--algorithms NSGAII --problems ZDT1").succeeded();
        shard("b", "--algorithms GDE3,NSGAII --problems ZDT1").succeeded();
        Call.of("merge", folder.resolve("a"), folder.resolve("b"), "--out", folder.resolve("both"))
                .succeeded();
        Call.of("compare --runs 1 --budget 60 --algorithms NSGAII,GDE3 --problems ZDT1 --out", folder.resolve("one"))
                .succeeded();
        assertThat(Call.tables(folder.resolve("both"))).isEqualTo(Call.tables(folder.resolve("one")));

        shard("c", "--algorithms SPEA2 --problems ZDT1 --reference 9,9").succeeded();
        Call.of("merge", folder.resolve("a"), folder.resolve("c"), "--out", folder.resolve("no"))
                .wasRefused("conflicts", "they have", "reference");
        Path record = folder.resolve("b/runs/ZDT1-own/GDE3-1.json");
        SafeFiles.write(record, "{");
        Call damaged = Call.of("merge", folder.resolve("a"), folder.resolve("b"), "--out", folder.resolve("no"));
        damaged.wasRefused(record + " is damaged");
        assertThat(damaged.messages()).doesNotContain("conflicts");
        assertThat(folder.resolve("no")).doesNotExist();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aCopiedProjectRunsItsOwnFiles() throws IOException {
        String script = "read run; echo '{\"evaluate\": [[%s]]}'; read values\n";
        SafeFiles.write(folder.resolve("v1/a.sh"), script.formatted(1));
        SafeFiles.write(folder.resolve("v1/lib/old"), "");
        SafeFiles.write(folder.resolve("v1/lib/kept"), "");
        SafeFiles.write(folder.resolve("v1/s.toml"), """
                runs = 1
                budget = 1
                population = 1
                problems = ["Schaffer"]
                algorithms = [{ label = "A", command = "sh a.sh", files = ["lib"] }, { label = "B", command = "cd lib && sh ../a.sh", files = ["lib", "a.sh"] }]
                """);
        Call.of("compare --shard 1/1", folder.resolve("v1/s.toml"), "--out", folder.resolve("v1/out"))
                .succeeded();
        FileUtils.copyDirectory(
                folder.resolve("v1").toFile(), folder.resolve("v2").toFile());
        Files.delete(folder.resolve("v2/lib/old"));
        SafeFiles.write(folder.resolve("v2/a.sh"), script.formatted(2));
        Call.of("compare --rerun A --rerun B", folder.resolve("v2/out")).succeeded();
        assertThat(study("v2/out").study().keys())
                .hasSize(2)
                .allSatisfy(
                        key -> assertThat(study("v2/out").read(key).front()[0]).containsExactly(4, 0));
    }
}
