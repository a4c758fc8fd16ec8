package org.sofomore.core.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.math.Generator;
import org.sofomore.core.internal.space.Coordinates;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * A genetic algorithm that begins small and grows, and takes in whatever the others add to the {@link Pool}. It finds
 * what kernels miss on problems that are multimodal or in pieces. A bandit of its own chooses the {@link Breeding}.
 */
public final class Scout implements Searcher {
    private static final int FIRST_SIZE = 16;
    private static final int LAST_SIZE = 100;
    private static final int EVALUATIONS_PER_MEMBER = 150;
    private static final double FLOOR = 0.1;

    /** The share of children whose mates are neighbours on the front. */
    private static final double NEAR = 0.5;

    private static final List<Breeding> WAYS = List.of(Breeding.values());

    private final Team team;
    private final Pool pool;
    private final Bandit bandit = new Bandit(WAYS.size());
    private final double[] floors = new double[WAYS.size()];

    /** The survivors by rank, and then the newcomers. */
    private final List<Point> population = new ArrayList<>();

    /** The way in which each point of the batch was bred, or -1 if it is random. */
    private int[] used = {};

    private int survivors;
    private int sown;

    public Scout(Team team, Pool pool) {
        this.team = team;
        this.pool = pool;
        Arrays.fill(floors, FLOOR);
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void propose(List<double[]> batch, int wanted) {
        used = new int[wanted];
        Coordinates coordinates = team.plan.coordinates();
        for (int k = 0; k < wanted; k++) {
            if (sown < FIRST_SIZE || survivors < 4) {
                sown++;
                used[k] = -1;
                batch.add(coordinates.decode(coordinates.sample(team.random)));
            } else {
                used[k] = bandit.choose(floors);
                bandit.charge(used[k], 1, floors);
                batch.add(breed(WAYS.get(used[k])));
            }
        }
    }

    private double[] breed(Breeding way) {
        Generator random = team.random;
        Coordinates coordinates = team.plan.coordinates();
        Point parent = population.get(Math.min(random.below(survivors), random.below(survivors)));
        int rivals = random.nextDouble() < NEAR ? 1 + survivors / 10 : 1;
        double[] child = coordinates.toUnits(parent.variables);
        way.vary(child, () -> coordinates.toUnits(mate(parent, rivals).variables), random);
        // A copy would be paid for and teach nothing.
        for (int tries = 0;
                tries < 3
                        && Arrays.equals(
                                coordinates.fromUnits(child),
                                coordinates.fromUnits(coordinates.toUnits(parent.variables)));
                tries++) {
            Breeding.ONE_VARIABLE.vary(child, () -> child, random);
        }
        return coordinates.fromUnits(child);
    }

    /** The nearest in objective space of some random survivors. */
    private Point mate(Point parent, int rivals) {
        Point nearest = parent;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rivals; k++) {
            Point other = population.get(team.random.below(survivors));
            double distance = team.fitness.distance(parent.objectives, other.objectives);
            if (other != parent && distance < least) {
                least = distance;
                nearest = other;
            }
        }
        return nearest;
    }

    @Override
    public void observe(Point point, int place) {
        if (place >= 0 && used[place] >= 0) {
            bandit.reward(used[place], pool.gain());
        }

        if ((place >= 0 || pool.entered()) && point.violation < Double.POSITIVE_INFINITY) {
            population.add(point);
        }
        int size = (int) Math.min(LAST_SIZE, FIRST_SIZE + team.evaluations() / EVALUATIONS_PER_MEMBER);
        if (population.size() >= survivors + size / 2) {
            select(size);
        }
    }

    /** By violation, then by non-dominated sorting, and in the last front by {@link Thinning}. */
    private void select(int size) {
        List<Point> left = new ArrayList<>(population);
        left.sort(Comparator.<Point>comparingDouble(point -> point.violation)
                .thenComparing(point -> point.objectives, Arrays::compare));
        population.clear();
        while (population.size() < size && !left.isEmpty()) {
            List<Point> front = new ArrayList<>();
            List<Point> behind = new ArrayList<>();
            for (Point point : left) {
                (isBehind(point, front) ? behind : front).add(point);
            }
            List<Point> kept = new ArrayList<>(
                    Thinning.of(front, size - population.size(), point -> team.fitness.scaled(point.objectives)));
            // Parents are drawn by their place, which within a front must mean nothing.
            for (int i = kept.size() - 1; i > 0; i--) {
                Collections.swap(kept, i, team.random.below(i + 1));
            }
            population.addAll(kept);
            left = behind;
        }
        survivors = population.size();
    }

    private static boolean isBehind(Point point, List<Point> front) {
        for (int i = front.size() - 1; i >= 0; i--) {
            if (front.get(i).violation < point.violation || Point.covers(front.get(i).objectives, point.objectives)) {
                return true;
            }
            if (point.objectives.length == 2) {
                return false;
            }
        }
        return false;
    }

    @Override
    public void transfer(Store state) {
        state.list(population, known -> Point.transfer(state, known));
        survivors = state.of(survivors);
        sown = state.of(sown);
        bandit.transfer(state);
    }
}
