package org.sofomore.core.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An archive in two objectives: the staircase in short sorted blocks of flat arrays, under a search tree. */
final class StaircaseArchive<T> extends Archive<T> {
    private static final int BLOCK = 128;

    /** A block holds the points from its key up to the next key. Only an empty archive has an empty block. */
    private final TreeMap<Double, Block> blocks = new TreeMap<>();

    private final Sum volume = new Sum();
    private int size;

    StaircaseArchive(double[] reference) {
        super(reference);
        blocks.put(Double.NEGATIVE_INFINITY, new Block(Double.NEGATIVE_INFINITY));
    }

    @Override
    boolean insert(double[] point, T value) {
        double x = point[0] + 0.0; // the tree would tell -0.0 from 0.0
        double y = point[1];
        Block home = blocks.floorEntry(x).getValue();
        int place = home.firstAtOrAfter(x);
        double above = place > 0 ? home.y[place - 1] : heightBefore(home);
        if (above <= y || (place < home.size && home.x[place] == x && home.y[place] <= y)) {
            return false;
        }
        removeDominated(home, place, x, y, Double.isNaN(above) ? reference[1] : above);
        home.insert(place, x, y, value);
        size++;
        if (home.size == BLOCK) {
            Block half = home.splitOff();
            blocks.put(half.key, half);
        }
        return true;
    }

    /** The height of the last point left of a block, or NaN if there is none. */
    private double heightBefore(Block block) {
        Map.Entry<Double, Block> entry = blocks.lowerEntry(block.key);
        return entry == null ? Double.NaN : entry.getValue().y[entry.getValue().size - 1];
    }

    /** Walks right from a new point, adding the strip that it gains under each step and dropping those steps. */
    private void removeDominated(Block home, int place, double x, double y, double above) {
        double left = x;
        double top = above;
        int from = place;
        for (Block block = home; block != null; block = after(block)) {
            int to = from;
            for (; to < block.size && block.y[to] >= y; to++) {
                addStrip(left, block.x[to], y, top);
                left = block.x[to];
                top = block.y[to];
            }
            block.remove(from, to);
            size -= to - from;
            if (from < block.size) {
                addStrip(left, block.x[from], y, top);
                return;
            }
            if (block != home) {
                blocks.remove(block.key);
            }
            from = 0;
        }
        addStrip(left, reference[0], y, top);
    }

    private @Nullable Block after(Block block) {
        Map.Entry<Double, Block> entry = blocks.higherEntry(block.key);
        return entry == null ? null : entry.getValue();
    }

    private void addStrip(double left, double right, double bottom, double top) {
        if (left < reference[0] && bottom < reference[1]) {
            volume.add((Math.min(right, reference[0]) - left) * (Math.min(top, reference[1]) - bottom));
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double hypervolume() {
        return volume.value();
    }

    @Override
    public List<T> values() {
        List<T> values = new ArrayList<>(size);
        blocks.values().forEach(block -> values.addAll(block.values));
        return values;
    }

    private final class Block {
        final double key;
        final double[] x = new double[BLOCK];
        final double[] y = new double[BLOCK];
        final List<T> values = new ArrayList<>(BLOCK);
        int size;

        Block(double key) {
            this.key = key;
        }

        int firstAtOrAfter(double abscissa) {
            int found = Arrays.binarySearch(x, 0, size, abscissa);
            return found < 0 ? -found - 1 : found;
        }

        void insert(int place, double newX, double newY, T value) {
            System.arraycopy(x, place, x, place + 1, size - place);
            System.arraycopy(y, place, y, place + 1, size - place);
            x[place] = newX;
            y[place] = newY;
            values.add(place, value);
            size++;
        }

        void remove(int from, int to) {
            if (from < to) {
                System.arraycopy(x, to, x, from, size - to);
                System.arraycopy(y, to, y, from, size - to);
                values.subList(from, to).clear();
                size -= to - from;
            }
        }

        Block splitOff() {
            int middle = size / 2;
            Block half = new Block(x[middle]);
            half.size = size - middle;
            System.arraycopy(x, middle, half.x, 0, half.size);
            System.arraycopy(y, middle, half.y, 0, half.size);
            half.values.addAll(values.subList(middle, size));
            remove(middle, size);
            return half;
        }
    }
}
