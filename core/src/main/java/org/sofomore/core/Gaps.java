package org.sofomore.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the gap in the front into which a kernel should be split. */
final class Gaps {
    private Gaps() {}

    /** The farthest of the contributing members that no third one separates from the parent, or else the parent. */
    static Member widestNeighbour(Member parent, List<Member> members, Fitness fitness) {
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
