package org.sofomore.core.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An archive in any number of objectives. As in the ND-Tree of Jaszkiewicz and Lust (2018), each node knows the ideal
 * and nadir of its points, and is skipped if a new point can neither dominate nor be dominated within them. The tree is
 * binary, and a subtree that has become lopsided is built again, so the order of insertion does not matter.
 */
final class TreeArchive<T> extends Archive<T> {
    private static final int LEAF = 24;

    private final int width;
    private Node root;
    private long added;

    private record Entry<T>(double[] point, T value, long age) {}

    TreeArchive(double[] reference) {
        super(reference);
        width = reference.length;
        root = new Node(new ArrayList<>());
    }

    @Override
    boolean insert(double[] point, T value) {
        if (root.covers(point)) {
            return false;
        }
        root.removeCoveredBy(point);
        root = root.add(new Entry<>(point.clone(), value, added++));
        return true;
    }

    @Override
    public int size() {
        return root.size;
    }

    @Override
    public double hypervolume() {
        return Hypervolume.of(entries().map(Entry::point).toArray(double[][]::new), reference);
    }

    @Override
    public List<T> values() {
        return entries().map(Entry::value).collect(Collectors.toCollection(ArrayList::new));
    }

    private Stream<Entry<T>> entries() {
        return root.collect(new ArrayList<>()).stream().sorted(Comparator.comparingLong(Entry::age));
    }

    /** Whether one row is nowhere greater than another. */
    private boolean isBelow(double[] first, int firstAt, double[] second, int secondAt) {
        boolean below = true;
        for (int j = 0; j < width; j++) {
            below &= first[firstAt + j] <= second[secondAt + j];
        }
        return below;
    }

    private final class Node {
        /** The ideal, the nadir and, in a leaf, the points. Removals leave the first two as they are. */
        private final double[] rows;

        private final List<Entry<T>> entries;
        private @Nullable Node low;
        private @Nullable Node high;
        private int axis;
        private double cut;
        private int size;

        /** The insertions until its balance is looked at again. */
        private int grace;

        Node(List<Entry<T>> all) {
            size = all.size();
            grace = size / 2;
            boolean leaf = size < LEAF;
            rows = new double[(leaf ? 2 + LEAF : 2) * width];
            Arrays.fill(rows, 0, width, Double.POSITIVE_INFINITY);
            Arrays.fill(rows, width, 2 * width, Double.NEGATIVE_INFINITY);
            all.forEach(entry -> widen(entry.point));
            entries = leaf ? new ArrayList<>(all) : List.of();
            for (int i = 0; i < entries.size(); i++) {
                System.arraycopy(all.get(i).point, 0, rows, (2 + i) * width, width);
            }
            if (!leaf) {
                divide(all);
            }
        }

        /** At the median of the objective in which it is widest, relative to the whole archive. */
        private void divide(List<Entry<T>> all) {
            double widest = 0;
            for (int j = 0; j < width; j++) {
                double share = (rows[width + j] - rows[j]) / (root.rows[width + j] - root.rows[j]);
                if (share > widest) {
                    widest = share;
                    axis = j;
                }
            }
            all.sort(Comparator.comparingDouble(entry -> entry.point[axis]));
            cut = all.get(size / 2).point[axis];
            low = new Node(all.subList(0, size / 2));
            high = new Node(all.subList(size / 2, size));
        }

        private void widen(double[] point) {
            for (int j = 0; j < width; j++) {
                rows[j] = Math.min(rows[j], point[j]);
                rows[width + j] = Math.max(rows[width + j], point[j]);
            }
        }

        boolean covers(double[] point) {
            if (!isBelow(rows, 0, point, 0)) {
                return false;
            }
            if (low != null && high != null) {
                return low.covers(point) || high.covers(point);
            }
            for (int i = 0; i < size; i++) {
                if (isBelow(rows, (2 + i) * width, point, 0)) {
                    return true;
                }
            }
            return false;
        }

        void removeCoveredBy(double[] point) {
            if (size == 0 || !isBelow(point, 0, rows, width)) {
                return;
            }
            if (low != null && high != null) {
                low.removeCoveredBy(point);
                high.removeCoveredBy(point);
                size = low.size + high.size;
                return;
            }
            for (int i = size - 1; i >= 0; i--) {
                if (isBelow(point, 0, rows, (2 + i) * width)) {
                    size--;
                    System.arraycopy(rows, (2 + size) * width, rows, (2 + i) * width, width);
                    entries.set(i, entries.get(size));
                    entries.remove(size);
                }
            }
        }

        /** Returns the node that takes its place. */
        Node add(Entry<T> entry) {
            widen(entry.point);
            size++;
            if (low == null || high == null) {
                System.arraycopy(entry.point, 0, rows, (1 + size) * width, width);
                entries.add(entry);
                return size < LEAF ? this : new Node(entries);
            }
            if (entry.point[axis] < cut) {
                low = low.add(entry);
            } else {
                high = high.add(entry);
            }
            // After many insertions without growth, most points have been replaced and the boxes are stale.
            boolean due = --grace < 0 && (4L * Math.max(low.size, high.size) > 3L * size || -grace > 2L * size);
            return due ? new Node(collect(new ArrayList<>(size))) : this;
        }

        List<Entry<T>> collect(List<Entry<T>> all) {
            all.addAll(entries);
            return low == null || high == null ? all : high.collect(low.collect(all));
        }
    }
}
