package example;

import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.population.NondominatedSortingPopulation;
import org.moeaframework.problem.Problem;

public class MyAlgorithm extends AbstractEvolutionaryAlgorithm {
    private int budget = 10_000;

    public MyAlgorithm(Problem problem) {
        super(problem, 100, new NondominatedSortingPopulation(), null, new RandomInitialization(problem), new PM());
    }

    @Property("populationSize")
    @Override
    public void setInitialPopulationSize(int size) {
        super.setInitialPopulationSize(size);
    }

    public int getMaxEvaluations() {
        return budget;
    }

    @Property
    public void setMaxEvaluations(int evaluations) {
        budget = evaluations;
    }

    @Override
    public String getName() {
        return "Mine";
    }

    @Override
    protected void iterate() {
        NondominatedSortingPopulation members = (NondominatedSortingPopulation) getPopulation();
        PM mutation = new PM(0.1, 5 + 50.0 * getNumberOfEvaluations() / budget);
        Solution[] offspring = members.asList().stream().map(mutation::mutate).toArray(Solution[]::new);
        evaluateAll(offspring);
        members.addAll(offspring);
        members.truncate(getInitialPopulationSize());
    }
}
