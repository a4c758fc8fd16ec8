package org.sofomore.suite.run;

import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.adapter.Adapter;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.Objectives;
import org.sofomore.suite.study.Region;
import org.sofomore.suite.study.Task;

/** Creates a contender's problem and algorithm so that all contenders meet the same conditions. */
final class Setup {
    private Setup() {}

    static Problem problem(Catalog catalog, Contender contender, Task task) {
        boolean boxed = contender.box() > 0 && task.optimum() != null;
        return catalog.problem(
                boxed ? task.problem().replaceFirst("(?i)_b\\d+$", "") + "_b" + contender.box() : task.problem());
    }

    static Adapter algorithm(Catalog catalog, Contender contender, Task task, Problem problem) {
        TypedProperties properties = new TypedProperties();
        properties.setInt("populationSize", task.population());
        properties.setInt("swarmSize", task.population());
        properties.setInt("maxEvaluations", task.budget());
        if (task.referenceShown()) {
            properties.setDoubleArray("referencePoint", Objectives.numbers(task.reference()));
        }
        Region start = task.start();
        boolean restricted = !start.equals(Region.BOUNDS);
        if (restricted) {
            properties.setDoubleArray("initialLower", Objectives.numbers(start.lower()));
            properties.setDoubleArray("initialUpper", Objectives.numbers(start.upper()));
        }
        Adapter adapter =
                Adapter.of(catalog.algorithm(contender.algorithm(), problem, contender.properties(), properties));
        adapter.prepare(task, properties, contender.label());
        return adapter;
    }
}
