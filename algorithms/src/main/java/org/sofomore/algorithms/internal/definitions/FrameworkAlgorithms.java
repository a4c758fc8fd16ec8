package org.sofomore.algorithms.internal.definitions;

import static org.sofomore.algorithms.internal.definitions.Definition.Dependence.ORIGIN;
import static org.sofomore.algorithms.internal.definitions.Definition.Dependence.TINY_UNITS;
import static org.sofomore.algorithms.internal.definitions.Definition.Dependence.UNITS;
import static org.sofomore.algorithms.internal.definitions.Definition.Limit.REAL_VARIABLES;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.DBEA;
import org.moeaframework.algorithm.EpsilonNSGAII;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.algorithm.MSOPS;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.NSGAIII;
import org.moeaframework.algorithm.PAES;
import org.moeaframework.algorithm.PESA2;
import org.moeaframework.algorithm.RVEA;
import org.moeaframework.algorithm.SPEA2;
import org.moeaframework.algorithm.pso.OMOPSO;
import org.moeaframework.algorithm.pso.SMPSO;
import org.moeaframework.algorithm.sa.AMOSA;
import org.moeaframework.algorithm.single.RepeatedSingleObjective;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.spi.OperatorFactory;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.internal.definitions.Definition.Result;
import org.sofomore.algorithms.internal.definitions.Definition.Source;
import org.sofomore.algorithms.internal.rivals.AgeMoea2;
import org.sofomore.algorithms.internal.rivals.Dbea;
import org.sofomore.algorithms.internal.rivals.Moead;
import org.sofomore.algorithms.internal.rivals.Rvea;

/**
 * The definitions of the names that the framework has. Some are built otherwise here, so that they run as published.
 */
final class FrameworkAlgorithms {
    private static final String NO_PEER = "by the contract alone, since pymoo, jMetal and PlatEMO do not have it";

    private FrameworkAlgorithms() {}

    static List<Definition> all() {
        return Stream.of(byDominance(), byDecomposition(), byIndicator(), withArchive(), withOneObjective())
                .flatMap(List::stream)
                .toList();
    }

    /** Every algorithm that the framework has. */
    static List<Definition> shipped() {
        List<Definition> unlike = List.of(
                Definition.of("SMS-EMOA", "SMSEMOA")
                        .withPaper("Beume, Naujoks and Emmerich 2007")
                        .dependsOn(TINY_UNITS, ORIGIN)
                        .withRevision(2),
                singleGaussian("CMA-ES", "CMAES", "MO-CMA-ES"),
                moead("MOEA/D", "MOEAD", "MOEA/D-DRA")
                        .withPaper("Li and Zhang 2009")
                        .withType(MOEAD.class),
                Definition.of("OMOPSO")
                        .withPaper("Reyes Sierra and Coello Coello 2005")
                        .withType(OMOPSO.class)
                        .withSizing(Sizing.SWARM)
                        .takes(REAL_VARIABLES)
                        .withResult(Result.EPSILON_BOXES)
                        .dependsOn(UNITS),
                Definition.of("AMOSA")
                        .withPaper("Bandyopadhyay, Saha, Maulik and Deb 2008")
                        .withType(AMOSA.class)
                        .withSizing(
                                Sizing.POPULATION.and("hardLimit", size -> size).and("softLimit", size -> 2 * size))
                        .dependsOn(UNITS));
        List<String> taken = unlike.stream()
                .flatMap(definition -> definition.names().stream())
                .toList();
        return Stream.concat(
                        unlike.stream(),
                        all().stream()
                                .filter(definition -> !taken.contains(definition.name()))
                                .map(definition -> definition.withRevision(1)))
                .map(Definition::asShipped)
                .toList();
    }

    private static Definition singleGaussian(String... names) {
        return Definition.of(names)
                .withPaper("Hansen and Ostermeier 2001, with points ranked by dominance")
                .withCheck("by reading its source")
                .withType(CMAES.class)
                .withSizing((properties, size, objectives) -> properties.setInt("lambda", size))
                .takes(REAL_VARIABLES)
                .withUnbounded(true)
                .withResult(Result.LAST_GENERATION)
                .withRevision(2);
    }

    private static List<Definition> byDominance() {
        return List.of(
                Definition.of("NSGA-II", "NSGAII", "NSGA2")
                        .withPaper("Deb, Pratap, Agarwal and Meyarivan 2002")
                        .withCheck("against pymoo on DTLZ7; the paper has sbx.rate 0.9 and sbx.distributionIndex 20")
                        .withType(NSGAII.class)
                        .withConstructor(RankedNsga2::create)
                        .withPlatemoProperties(Map.of("rankTournament", "true"))
                        .withRevision(2),
                Definition.of("GDE3")
                        .withPaper("Kukkonen and Lampinen 2005")
                        .withCheck("against jMetal on ZDT1")
                        .takes(REAL_VARIABLES)
                        .withRevision(2),
                Definition.of("SPEA2")
                        .withPaper("Zitzler, Laumanns and Thiele 2001")
                        .withCheck("against jMetal on ZDT1")
                        .withType(SPEA2.class)
                        .withSizing(Sizing.POPULATION.and("offspringSize", size -> size))
                        .dependsOn(UNITS),
                Definition.of("AGE-MOEA-II", "AGEMOEAII", "AGEMOEA2")
                        .withPaper("Panichella 2022")
                        .withCheck("against PlatEMO on DTLZ2")
                        .withSource(Source.RIVAL)
                        .builtBy(AgeMoea2::new)
                        .withPlatemoProperties(Map.of())
                        .withRevision(2),
                Definition.of("VEGA")
                        .withPaper("Schaffer 1985")
                        .withCheck(NO_PEER)
                        .withResult(Result.FEW),
                Definition.of("Random")
                        .withPaper("uniform sampling, which has no paper")
                        .withCheck("against jMetal on ZDT1")
                        .withResult(Result.ALL_POINTS));
    }

    private static List<Definition> byDecomposition() {
        return List.of(
                moead("MOEA/D", "MOEAD")
                        .withPaper("Li and Zhang 2009")
                        .withCheck("against jMetal on LZ2")
                        .withType(MOEAD.class)
                        .withRevision(2),
                moead("MOEA/D-DRA")
                        .withPaper("Zhang, Liu and Li 2009")
                        .withCheck("against jMetal on UF1")
                        .withSizing(Sizing.POPULATION
                                .and("neighborhoodSize", size -> Math.max(Math.min(size, 3), size / 10))
                                .and("eta", size -> Math.max(1, size / 100)))
                        .withPublished(Map.of("updateUtility", "50"))
                        .withRevision(2),
                nsga3("NSGA-III", "NSGAIII", "NSGA3")
                        .withPaper("Deb and Jain 2014")
                        .withCheck("against pymoo on DTLZ7")
                        .withType(NSGAIII.class)
                        .withPlatemoProperties(Map.of()),
                nsga3("U-NSGA-III", "UNSGAIII", "UNSGA3")
                        .withPaper("Seada and Deb 2016")
                        .withCheck("against pymoo on DTLZ2"),
                Definition.of("RVEA")
                        .withPaper("Cheng, Jin, Olhofer and Sendhoff 2016")
                        .withCheck("against PlatEMO on MaF1")
                        .withType(RVEA.class)
                        .withSource(Source.RIVAL)
                        .builtBy(Rvea::new)
                        .withOnLattice(true)
                        .withPlatemoProperties(Map.of())
                        .withSizing(Sizing.DIRECTIONS)
                        .dependsOn(UNITS)
                        .withRevision(2),
                Definition.of("DBEA", "I-DBEA")
                        .withPaper("Asafuddoula, Ray and Sarker 2015")
                        .withCheck("against PlatEMO on DTLZ2")
                        .withSource(Source.RIVAL)
                        .withType(DBEA.class)
                        .builtBy(Dbea::new)
                        .withOnLattice(true)
                        .withPlatemoProperties(Map.of())
                        .withSizing(Sizing.DIRECTIONS)
                        .withRevision(2),
                Definition.of("MSOPS")
                        .withPaper("Hughes 2003")
                        .withCheck(NO_PEER)
                        .withType(MSOPS.class)
                        .withSizing((properties, size, objectives) -> {
                            Sizing.POPULATION.apply(properties, size, objectives);
                            properties.setInt("numberOfWeights", Math.max(objectives, size / 2));
                        })
                        .takes(REAL_VARIABLES)
                        .dependsOn(UNITS, ORIGIN));
    }

    private static Definition moead(String... names) {
        return Definition.of(names)
                .withSource(Source.RIVAL)
                .builtBy(Moead::new)
                .withOnLattice(true)
                .withSizing(Sizing.POPULATION.and("neighborhoodSize", size -> Math.min(size, 20)))
                .dependsOn(UNITS);
    }

    /**
     * Deb's crossover exchanges variables between the children. Without that, most runs lose parts of DTLZ7's front.
     */
    private static Definition nsga3(String... names) {
        return Definition.of(names)
                .withSizing(Sizing.DEB_AND_JAIN)
                .withOnLattice(true)
                .withPublished(Map.of("sbx.swap", "true"))
                .dependsOn(TINY_UNITS)
                .withRevision(2);
    }

    private static List<Definition> byIndicator() {
        return List.of(
                Definition.of("IBEA")
                        .withPaper("Zitzler and Künzli 2004")
                        .withCheck("against jMetal on ZDT1")
                        .builtBy(Ibea::create)
                        .withPlatemoProperties(Map.of("indicator", "epsilon"))
                        .withUnconstrainedInPlatemo(true)
                        .dependsOn(TINY_UNITS)
                        .withRevision(2),
                singleGaussian("CMA-ES", "CMAES"));
    }

    private static List<Definition> withArchive() {
        return List.of(
                grid(
                                "PESA2",
                                (problem, bisections) -> new PESA2(
                                        problem,
                                        100,
                                        OperatorFactory.getInstance().getVariation(problem),
                                        new RandomInitialization(problem),
                                        bisections,
                                        100))
                        .withPaper("Corne, Jerram, Knowles and Oates 2001")
                        .withCheck("against jMetal on ZDT1")
                        .withType(PESA2.class),
                grid(
                                "PAES",
                                (problem, bisections) -> new PAES(
                                        problem, OperatorFactory.getInstance().getMutation(problem), bisections, 100))
                        .withPaper("Knowles and Corne 2000")
                        .withCheck("against jMetal on ZDT1")
                        .withType(PAES.class),
                Definition.of("e-MOEA", "eMOEA", "EpsilonMOEA")
                        .withPaper("Deb, Mohan and Mishra 2003")
                        .withCheck("against PlatEMO on ZDT1")
                        .withResult(Result.EPSILON_BOXES)
                        .dependsOn(UNITS),
                Definition.of("e-NSGA-II", "eNSGAII", "eNSGA2", "EpsilonNSGAII")
                        .withPaper("Kollat and Reed 2006")
                        .withCheck(NO_PEER)
                        .withType(EpsilonNSGAII.class)
                        .withSizing(Sizing.POPULATION.and("minimumPopulationSize", size -> size))
                        .withResult(Result.EPSILON_BOXES)
                        .dependsOn(UNITS)
                        .withRevision(2),
                Definition.of("SMPSO")
                        .withPaper("Nebro, Durillo, García-Nieto, Coello Coello, Luna and Alba 2009")
                        .withCheck("against jMetal on ZDT4")
                        .withType(SMPSO.class)
                        .withConstructor(Swarms::smpso)
                        .withSizing(Sizing.SWARM)
                        .takes(REAL_VARIABLES)
                        .withRevision(3),
                Definition.of("OMOPSO")
                        .withPaper("Reyes Sierra and Coello Coello 2005")
                        .withCheck("against jMetal on ZDT1")
                        .withType(OMOPSO.class)
                        .withConstructor(Swarms::omopso)
                        .withSizing(Sizing.SWARM)
                        .takes(REAL_VARIABLES)
                        .withRevision(2));
    }

    /** The papers have 32 cells for each of two objectives. The grid keeps about so many cells in more objectives. */
    private static <T extends Algorithm & Configurable> Definition grid(
            String name, BiFunction<Problem, Integer, T> constructor) {
        return Definition.of(name)
                .builtBy(problem ->
                        constructor.apply(problem, Math.max(1, Math.round(10f / problem.getNumberOfObjectives()))))
                .withSizing(Sizing.POPULATION.and("archiveSize", size -> size))
                .withRevision(2);
    }

    private static List<Definition> withOneObjective() {
        return List.of(
                aggregating("DifferentialEvolution", "DE", "DE/rand/1/bin")
                        .withPaper("Storn and Price 1997")
                        .takes(REAL_VARIABLES),
                aggregating("GeneticAlgorithm", "GA").withPaper("Holland 1975"),
                aggregating("EvolutionStrategy", "EvolutionaryStrategy", "ES")
                        .withPaper("Rechenberg 1973")
                        .takes(REAL_VARIABLES),
                aggregating("SimulatedAnnealing", "SA").withPaper("Kirkpatrick, Gelatt and Vecchi 1983"),
                aggregating("RSO")
                        .withPaper("Hughes 2005")
                        .dependsOn(UNITS, ORIGIN)
                        .withType(RepeatedSingleObjective.class)
                        .withSizing(Sizing.POPULATION.and("instances", size -> size)));
    }

    private static Definition aggregating(String... names) {
        return Definition.of(names)
                .withCheck("by the contract alone, since it minimises one sum or maximum of the objectives")
                .withResult(Result.FEW)
                .dependsOn(UNITS);
    }
}
