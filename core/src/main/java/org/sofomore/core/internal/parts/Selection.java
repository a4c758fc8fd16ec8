package org.sofomore.core.internal.parts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sofomore.core.indicator.Subset;
import org.sofomore.core.internal.loop.Fitness;
import org.sofomore.core.internal.loop.Part;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.space.Point;

/** Answers with the best p points of the {@link Pool} and the incumbents. */
public record Selection(Team team, Pool pool) implements Part {
    @Override
    public List<Point> answer(List<Point> incumbents) {
        return best(
                Point.nonDominated(Stream.concat(pool.points().stream(), incumbents.stream())
                        .toList()),
                team.plan.kernels(),
                team.fitness);
    }

    static List<Point> best(List<Point> points, int count, Fitness fitness) {
        if (points.size() <= count || fitness.reference.length == 0) {
            return points.stream().limit(count).toList();
        }
        double[][] scaled =
                points.stream().map(point -> fitness.scaled(point.objectives)).toArray(double[][]::new);
        return Arrays.stream(Subset.best(scaled, count, fitness.scaled(fitness.reference)))
                .mapToObj(points::get)
                .toList();
    }
}
