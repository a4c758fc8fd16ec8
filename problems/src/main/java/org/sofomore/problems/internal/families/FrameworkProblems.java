package org.sofomore.problems.internal.families;

import java.lang.reflect.Field;
import java.util.Objects;
import java.util.function.Supplier;
import org.moeaframework.core.spi.ProblemProvider;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;

/** Makes the framework's problems. Not all of them have a constructor for each size, so their fields are set. */
final class FrameworkProblems {
    private FrameworkProblems() {}

    static Problem problem(ProblemProvider provider, Name name) {
        return Objects.requireNonNull(provider.getProblem(name.base()));
    }

    /** The framework's problem of a name, with the number of variables that the name asks for. */
    static Supplier<Problem> sized(ProblemProvider provider, Name name) {
        return () -> {
            Problem problem = problem(provider, name);
            return name.variables() == 0
                    ? problem
                    : resized(problem, name.variables(0, problem.getNumberOfObjectives() + 2));
        };
    }

    static Problem resized(Problem problem, int variables) {
        set(problem, AbstractProblem.class, "numberOfVariables", variables);
        return problem;
    }

    static void set(Problem problem, Class<?> owner, String name, Object value) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            field.set(problem, value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of the MOEA Framework lacks " + name + " in " + owner, e);
        }
    }
}
