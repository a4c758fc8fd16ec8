package org.sofomore.algorithms;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.AlgorithmInitializationException;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.Problem;
import org.sofomore.core.Evaluation;
import org.sofomore.core.KernelStatus;
import org.sofomore.core.Settings;
import org.sofomore.core.Sofomore;

/**
 * COMO-CMA-ES as an algorithm of the MOEA Framework. Get one by name, and cast it only to look inside:
 *
 * <pre>{@code
 * Problem problem = ProblemFactory.getInstance().getProblem("ZDT1");
 * Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm("COMO-CMA-ES", problem);
 * algorithm.run(25_000);
 * algorithm.getResult().display();
 * ((ComoCmaEs) algorithm).getReferencePoint();
 * }</pre>
 *
 * <p>A step is one batch of {@link Sofomore}. The algorithm terminates by itself when all its kernels have stopped.
 */
public final class ComoCmaEs extends AbstractAlgorithm implements Configurable {
    static final String NAME = "COMO-CMA-ES";
    static final String FAST_NAME = "Fast-COMO-CMA-ES";

    private final String name;
    private final Encoding encoding;
    private ComoProperties properties;
    private @Nullable Sofomore optimiser;

    ComoCmaEs(Problem problem, boolean fast) {
        super(problem);
        name = fast ? FAST_NAME : NAME;
        properties = new ComoProperties(new Options(), fast);
        encoding = new Encoding(problem, name);
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void applyConfiguration(TypedProperties changes) {
        assertNotInitialized();
        ComoProperties changed = properties.with(changes);
        settings(changed, 0);
        properties = changed;
    }

    /** Returns the properties, with a reference point that the run has derived as {@code derivedReferencePoint}. */
    @Override
    public TypedProperties getConfiguration() {
        TypedProperties configuration = fixedConfiguration();
        configuration.setString("problem", problem.getName());
        if (!configuration.contains("referencePoint")) {
            getReferencePoint().ifPresent(point -> configuration.setDoubleArray("derivedReferencePoint", point));
        }
        return configuration;
    }

    private TypedProperties fixedConfiguration() {
        TypedProperties configuration = properties.describe();
        configuration.setString("algorithm", name);
        configuration.setInt("lambda", settings(properties, 0).lambda());
        return configuration;
    }

    private Settings settings(ComoProperties from, long seed) {
        return Options.checked(() -> from.settings(encoding, problem.getNumberOfObjectives())
                .seed(seed)
                .build());
    }

    /** Returns the reference point in use, in the problem's own units and directions, once the run has one. */
    public Optional<double[]> getReferencePoint() {
        return Optional.ofNullable(optimiser).flatMap(Sofomore::referencePoint).map(encoding.directions::flip);
    }

    /** Returns the kernels, with their stop reasons. Their incumbents' objectives are all minimised. */
    public List<KernelStatus> getKernels() {
        return optimiser == null ? List.of() : optimiser.kernels();
    }

    @Override
    public void initialize() {
        assertNotInitialized();
        optimiser = new Sofomore(settings(properties, PRNG.getRandom().nextLong()));
        super.initialize();
        iterate();
    }

    @Override
    public void step() {
        super.step();
        if (started().isStopped() && !isTerminated()) {
            terminate();
        }
    }

    @Override
    protected void iterate() {
        double[][] points = started().ask();
        Solution[] solutions = new Solution[points.length];
        // Nothing is read before the whole batch is under way, so a distributed problem works on all of it at once.
        for (int i = 0; i < points.length; i++) {
            solutions[i] = encoding.solution(points[i]);
            evaluate(solutions[i]);
        }
        double[][] objectives = new double[points.length][];
        for (int i = 0; i < points.length; i++) {
            objectives[i] = solutions[i].getCanonicalObjectiveValues();
        }
        if (problem.getNumberOfConstraints() == 0) {
            started().tell(objectives);
        } else {
            started()
                    .tell(
                            objectives,
                            Arrays.stream(solutions)
                                    .map(Solution::getConstraintValues)
                                    .toArray(double[][]::new));
        }
    }

    @Override
    public NondominatedPopulation getResult() {
        List<Evaluation> points =
                optimiser == null ? List.of() : properties.wantsArchive() ? optimiser.archive() : optimiser.front();
        return Snapshot.of(points.stream()
                .map(point -> encoding.solution(point.variables(), point.objectives(), point.constraints())));
    }

    @Override
    public void saveState(ObjectOutputStream stream) throws IOException {
        byte[] state = started().save();
        Checkpoint.writeFrame(stream, encoding, fixedConfiguration());
        stream.writeObject(state);
        super.saveState(stream);
    }

    @Override
    public void loadState(ObjectInputStream stream) {
        assertNotInitialized();
        Checkpoint.read(stream, encoding, fixedConfiguration(), () -> {
            Sofomore restored = Sofomore.restore(settings(properties, 0), (byte[]) stream.readObject());
            super.loadState(stream);
            optimiser = restored;
            terminated = restored.isStopped();
        });
    }

    private Sofomore started() {
        if (optimiser == null) {
            throw new AlgorithmInitializationException(this, "algorithm not initialized");
        }
        return optimiser;
    }
}
