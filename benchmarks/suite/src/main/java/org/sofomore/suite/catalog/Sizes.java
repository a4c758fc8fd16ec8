package org.sofomore.suite.catalog;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.moeaframework.problem.LSMOP.CorrelationMatrix;
import org.moeaframework.problem.LSMOP.LSMOP;
import org.moeaframework.problem.LSMOP.LinkageFunction;
import org.moeaframework.problem.LSMOP.ParetoFrontGeometry;
import org.moeaframework.problem.LSMOP.ShapeFunction;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.WFG.WFG;
import org.sofomore.problems.BbobBiobj;
import org.sofomore.problems.PaperProblem;
import org.sofomore.suite.io.BadInput;

/** Scalable problems with another number of variables, which their name gives as in ZDT1_n100. */
public final class Sizes {
    static final Pattern SIZED = Pattern.compile("(?i)(.+)_n(\\d{1,6})");

    /** These read their size from one field, but not all of them have a constructor that sets it. */
    private static final Pattern FREE = Pattern.compile("ZDT[1-46]|.*DTLZ\\d|[UC]F([1-9]|10)|MaF([1-7]|13)|ZCAT\\d+");

    private Sizes() {}

    /** The name of a problem with so many variables. The paper's problems and COCO's have their own way to say it. */
    public static String name(String name, int variables, Catalog catalog) {
        try (Problem problem = catalog.problem(name)) {
            return problem instanceof PaperProblem
                    ? name.replaceFirst("^([^_]*)(_\\d+)?", "$1_" + variables)
                    : problem instanceof BbobBiobj
                            ? name.replaceFirst("(?i)_d\\d+", String.format(Locale.ROOT, "_d%02d", variables))
                            : unsized(name) + "_n" + variables;
        }
    }

    public static String unsized(String name) {
        return SIZED.matcher(name).replaceFirst("$1");
    }

    static Problem resized(Problem problem, int variables) {
        int objectives = problem.getNumberOfObjectives();
        String type = problem.getClass().getSimpleName();
        boolean stock = problem.getClass().getName().startsWith("org.moeaframework.");
        BadInput.require(
                stock
                        && (problem instanceof WFG
                                || problem instanceof LSMOP
                                || FREE.matcher(type).matches()),
                problem.getName() + " has a fixed number of variables; remove variables");
        int least = problem instanceof LSMOP
                ? 10 * objectives * objectives
                : problem instanceof WFG ? objectives + 1 : objectives + 2;
        BadInput.between("The number of variables of " + type, variables, least, 100_000);
        try {
            if (problem instanceof LSMOP) {
                return new LargeScale(problem, variables);
            }
            if (problem instanceof WFG) {
                int position = (Integer) FieldUtils.readField(problem, "k", true);
                BadInput.require(
                        !type.matches("WFG[23]|MaF11") || (variables - position) % 2 == 0,
                        type + " takes its distance variables in pairs; give " + (variables + 1) + " variables");
                FieldUtils.writeField(problem, "l", variables - position, true);
            }
            FieldUtils.writeField(problem, "numberOfVariables", variables, true);
            return problem;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** LSMOP rounds the number of variables to a whole number of groups. */
    private static final class LargeScale extends LSMOP {
        private final String name;

        LargeScale(Problem like, int variables) throws IllegalAccessException {
            super(
                    like.getNumberOfObjectives(),
                    (Integer) part(like, "N_k"),
                    variables,
                    (ShapeFunction) part(like, "g1"),
                    (ShapeFunction) part(like, "g2"),
                    (LinkageFunction) part(like, "linkage"),
                    correlation(like),
                    (ParetoFrontGeometry) part(like, "geometry"));
            name = like.getName();
        }

        private static Object part(Problem like, String field) throws IllegalAccessException {
            return FieldUtils.readField(like, field, true);
        }

        private static CorrelationMatrix correlation(Problem like) throws IllegalAccessException {
            double[][] matrix = (double[][]) part(like, "A");
            return objectives -> matrix;
        }

        @Override
        public String getName() {
            return name;
        }
    }
}
