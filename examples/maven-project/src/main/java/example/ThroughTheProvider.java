package example;

import java.util.Arrays;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;

public class ThroughTheProvider {
    public static void main(String[] args) {
        Problem problem = ProblemFactory.getInstance().getProblem("ZDT1");
        TypedProperties properties = TypedProperties.of("populationSize", 10);
        Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm("COMO-CMA-ES", properties, problem);
        algorithm.run(50_000);
        algorithm.getResult().forEach(point -> System.out.println(Arrays.toString(point.getObjectiveValues())));
    }
}
