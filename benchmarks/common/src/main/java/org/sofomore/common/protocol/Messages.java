package org.sofomore.common.protocol;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.function.Failable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.ThresholdConstraint;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.Problem;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Text;
import org.sofomore.common.process.ProgramFailure;
import org.sofomore.common.simulator.Variables;

/** The JSON lines between the suite and an algorithm in another language. docs/own-algorithm.md describes them. */
final class Messages {
    private static final int VERSION = 1;

    /** JSON has no infinity. */
    private static final double HUGE = 1e300;

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** Points to evaluate, or the program's present result. */
    record Message(boolean isResult, List<double[]> points) {}

    private Messages() {}

    /** The program's own properties are JSON already. The offered ones are what the suite tells any algorithm. */
    static String opening(Problem problem, Map<String, String> properties, TypedProperties offered, long seed) {
        Solution solution = problem.newSolution();
        List<Variable> variables = IntStream.range(0, solution.getNumberOfVariables())
                .mapToObj(solution::getVariable)
                .toList();
        double[] lower = variables.stream()
                .mapToDouble(variable -> bound(variable, true))
                .toArray();
        double[] upper = variables.stream()
                .mapToDouble(variable -> bound(variable, false))
                .toArray();
        List<Boolean> integer =
                variables.stream().map(BinaryIntegerVariable.class::isInstance).toList();
        ObjectNode line = MAPPER.createObjectNode()
                .put("version", VERSION)
                .putPOJO("lower", lower)
                .putPOJO("upper", upper)
                .putPOJO("integer", integer)
                .put("objectives", problem.getNumberOfObjectives())
                .put("constraints", problem.getNumberOfConstraints())
                .put("population", offered.getInt("populationSize"))
                .put("budget", offered.getInt("maxEvaluations"))
                .put("seed", seed & Integer.MAX_VALUE);
        for (String corner : List.of("initialLower", "initialUpper")) {
            double[] given = offered.getDoubleArray(corner, new double[0]);
            double[] point = (corner.equals("initialLower") ? lower : upper).clone();
            for (int i = 0; given.length > 0 && i < point.length; i++) {
                point[i] = Math.max(
                        lower[i], Math.min(upper[i], Variables.seen(variables.get(i), given[i % given.length])));
            }
            line.putPOJO(corner, point);
        }
        if (offered.contains("referencePoint")) {
            solution.setObjectiveValues(offered.getDoubleArray("referencePoint"));
            line.putPOJO("referencePoint", solution.getCanonicalObjectiveValues());
        }
        ObjectNode own = line.putObject("properties");
        properties.forEach((name, json) -> own.putRawValue(name, new RawValue(json)));
        return line.toString();
    }

    private static double bound(Variable variable, boolean lower) {
        if (variable instanceof BinaryIntegerVariable integer) {
            return lower ? integer.getLowerBound() : integer.getUpperBound();
        }
        BadInput.require(
                variable instanceof RealVariable,
                "An algorithm with a command takes real and integer variables only; choose another problem");
        return finite(lower ? ((RealVariable) variable).getLowerBound() : ((RealVariable) variable).getUpperBound());
    }

    private static double finite(double value) {
        return Math.max(-HUGE, Math.min(HUGE, value));
    }

    /** Matlab writes a single point without its outer brackets, so that is read too. */
    static Message parse(String line) {
        try (JsonParser parser = MAPPER.createParser(line.toCharArray())) {
            String name = parser.nextToken() == JsonToken.START_OBJECT ? parser.nextFieldName() : null;
            if (("evaluate".equals(name) || "result".equals(name)) && parser.nextToken() == JsonToken.START_ARRAY) {
                List<double[]> points = new ArrayList<>();
                if (parser.nextToken().isNumeric()) {
                    points.add(numbers(parser));
                }
                for (; parser.currentToken() == JsonToken.START_ARRAY; parser.nextToken()) {
                    parser.nextToken();
                    points.add(numbers(parser));
                }
                if (parser.currentToken() == JsonToken.END_ARRAY
                        && parser.nextToken() == JsonToken.END_OBJECT
                        && parser.nextToken() == null) {
                    return new Message("result".equals(name), points);
                }
            }
        } catch (IOException e) {
            throw nonsense(line);
        }
        throw nonsense(line);
    }

    private static ProgramFailure nonsense(String line) {
        return new ProgramFailure(
                "the program printed '" + Text.excerpt(line)
                        + "'; a line must be {\"evaluate\": [[...]]} or {\"result\": [[...]]}, and all else must go to standard error");
    }

    private static double[] numbers(JsonParser parser) throws IOException {
        double[] numbers = new double[32];
        int count = 0;
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
            numbers[count++] = parser.getDoubleValue();
        }
        return Arrays.copyOf(numbers, count);
    }

    static String reply(List<Solution> solutions) {
        ObjectNode reply = MAPPER.createObjectNode();
        reply.putPOJO(
                "objectives",
                solutions.stream().map(Solution::getCanonicalObjectiveValues).toList());
        reply.putPOJO(
                "constraints", solutions.stream().map(Messages::constraints).toList());
        return Failable.get(() -> MAPPER.writeValueAsString(reply));
    }

    private static double[] constraints(Solution solution) {
        double[] values = new double[solution.getNumberOfConstraints()];
        Arrays.setAll(values, i -> signed(solution.getConstraint(i)));
        return values;
    }

    /** Above 0 exactly if the constraint is violated. */
    private static double signed(Constraint constraint) {
        double excess = constraint instanceof LessThanOrEqual || constraint instanceof LessThan
                ? constraint.getValue() - ((ThresholdConstraint) constraint).getThreshold()
                : constraint instanceof GreaterThanOrEqual || constraint instanceof GreaterThan
                        ? ((ThresholdConstraint) constraint).getThreshold() - constraint.getValue()
                        : constraint.getMagnitudeOfViolation();
        return finite(constraint.isViolation() ? Math.max(Double.MIN_NORMAL, excess) : Math.min(0, excess));
    }
}
