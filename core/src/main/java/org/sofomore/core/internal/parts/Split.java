package org.sofomore.core.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sofomore.core.internal.kernel.Cma;
import org.sofomore.core.internal.kernel.Start;
import org.sofomore.core.internal.loop.Fitness;
import org.sofomore.core.internal.loop.Member;
import org.sofomore.core.internal.loop.Team;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.space.Coordinates;
import org.sofomore.core.internal.space.Point;

/** Splits a kernel into the widest gap beside it, passing on what it has learnt. */
final class Split {
    /** The samples of a split kernel reach this share of the way back to its parent, divided by √n. */
    private static final double STEP = 0.3;

    private Split() {}

    /** Adds a kernel half-way between a placed member and the neighbour with which it leaves the largest gap. */
    static void of(Member parent, Team team) {
        double[] own = variables(parent);
        double[] other = variables(widestNeighbour(parent, team.members, team.fitness));
        double[] middle = new double[own.length];
        Arrays.setAll(middle, j -> own[j] + (other[j] - own[j]) / 2);
        towards(middle, parent, team);
    }

    /** Adds a kernel at a point, with a step size that suits its distance from the parent. */
    private static Member towards(double[] variables, Member parent, Team team) {
        Coordinates coordinates = team.plan.coordinates();
        double[] mean = coordinates.encode(variables);
        if (!(parent.kernel instanceof Cma shape)) {
            return team.add(mean, parent.lambda);
        }
        double distance = shape.length(Vectors.difference(mean, coordinates.encode(variables(parent))));
        double sigma = distance > 0 ? STEP * distance / mean.length : 0.1 * team.plan.sigma();
        Start start = coordinates.start(mean, Math.min(Math.max(sigma, shape.sigma()), Start.UNLIMITED), parent.lambda);
        Member child = team.enlist(shape.branch(start), parent.lineage, parent.lambda);
        if (child.advisor instanceof Surrogate heir && parent.advisor instanceof Surrogate models) {
            heir.inherit(models);
        }
        return child;
    }

    /** Adds a kernel at an evaluated point, with the shape of the nearest kernel if that suits the way there. */
    static void at(Point point, Team team) {
        Coordinates coordinates = team.plan.coordinates();
        double[] mean = coordinates.encode(point.variables);
        Function<Member, double[]> way = member -> Vectors.difference(mean, coordinates.encode(variables(member)));
        Optional<Member> nearest = team.members.stream()
                .filter(Member::isPlaced)
                .min(Comparator.comparingDouble(member -> Vectors.length(way.apply(member))));
        double distance = nearest.map(way).map(Vectors::length).orElse(team.plan.sigma());
        boolean suits = nearest.isPresent()
                && nearest.get().kernel instanceof Cma shape
                && shape.length(way.apply(nearest.get())) * shape.widestDeviation()
                        <= distance * mean.length * shape.sigma();
        Member child = suits
                ? towards(point.variables, nearest.orElseThrow(), team)
                : team.add(
                        mean,
                        Math.min(team.plan.sigma(), Math.max(1e-9, 0.3 * distance / Math.sqrt(mean.length))),
                        team.plan.lambda());
        child.adopt(point, team.fitness);
    }

    /** The member with the largest hypervolume contribution among those eligible, if any contributes. */
    static Optional<Member> bestContributor(Team team, Predicate<Member> eligible) {
        Member best = null;
        double largest = 0;
        for (Member member : team.members) {
            double contribution = eligible.test(member) ? team.fitness.standing(member) : 0;
            if (contribution > largest) {
                largest = contribution;
                best = member;
            }
        }
        return Optional.ofNullable(best);
    }

    private static double[] variables(Member member) {
        return member.incumbent().orElseThrow().variables;
    }

    /** The farthest of the contributing members that no third one separates from the parent, or else the parent. */
    private static Member widestNeighbour(Member parent, List<Member> members, Fitness fitness) {
        double[] centre = fitness.scaled(parent.position);
        List<Neighbour> byDistance = members.stream()
                .filter(member -> member != parent && member.isPlaced() && member.standing > 0)
                .map(member -> new Neighbour(member, Vectors.difference(fitness.scaled(member.position), centre)))
                .sorted(Comparator.comparingDouble(neighbour -> Vectors.dot(neighbour.offset, neighbour.offset)))
                .toList();
        List<double[]> nearer = new ArrayList<>();
        Member widest = parent;
        for (Neighbour other : byDistance) {
            if (nearer.stream().allMatch(between -> Vectors.dot(between, other.offset) <= 0)) {
                nearer.add(other.offset);
                widest = other.member;
            }
        }
        return widest;
    }

    private record Neighbour(Member member, double[] offset) {}
}
