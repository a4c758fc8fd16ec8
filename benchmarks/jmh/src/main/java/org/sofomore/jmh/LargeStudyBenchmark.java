package org.sofomore.jmh;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.sofomore.common.catalog.Catalog;
import org.sofomore.study.description.Shard;
import org.sofomore.study.description.Study;
import org.sofomore.study.description.StudyRequest;
import org.sofomore.study.run.StudyRunner;
import org.sofomore.study.store.Changes;

/** One run of θ-DEA in a study that judges archives, with all its measuring, beside the algorithm alone. */
public class LargeStudyBenchmark extends SlowOperations {
    private static final int EVALUATIONS = 100_000;

    /** The objectives of DTLZ2, and the population that papers use for them. */
    @Param({"3x91", "5x210", "6x126", "8x156", "10x275"})
    public String shape = "2x1";

    private String problem() {
        return "DTLZ2_" + shape.substring(0, shape.indexOf('x'));
    }

    private int population() {
        return Integer.parseInt(shape.substring(shape.indexOf('x') + 1));
    }

    @Benchmark
    public void sofomore() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("sofomore-study");

        StudyRunner runner = new StudyRunner(new Catalog(List.of()), 1, new PrintWriter(Writer.nullWriter()));
        Study study = StudyRequest.naming(List.of("theta-DEA"), List.of(problem()), List.of())
                .withRuns(1)
                .withBudget(String.valueOf(EVALUATIONS))
                .withPopulations(List.of(population()))
                .resolve(runner.catalog());
        runner.run(runner.open(folder.resolve("out"), study, Changes.NONE, planned -> {}), Shard.ALL, "runs");
        FileUtils.deleteDirectory(folder.toFile());
    }

    @Benchmark
    public int algorithmAlone() {
        return WholeRun.of("theta-DEA", population(), problem(), EVALUATIONS);
    }
}
