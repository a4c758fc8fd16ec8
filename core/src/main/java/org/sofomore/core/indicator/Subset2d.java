package org.sofomore.core.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The subset with the largest hypervolume in two objectives, by the dynamic programme of Bringmann, Friedrich and
 * Klitzke (2014) and Kuhn et al. (2016): each layer is an upper envelope of lines, so k of n points take O(k(n − k))
 * time. Only the middle point of the best chain is traced, and the halves are solved again, which takes O(n) memory.
 */
final class Subset2d {
    /**
     * The non-dominated points' distances to the reference point, scaled exactly. The widths fall, the heights rise.
     */
    private final double[] widths;

    private final double[] heights;
    private final int[] names;
    private final int[] hull;
    private final List<Integer> chosen = new ArrayList<>();
    private int size;

    private Subset2d(Points points) {
        widths = new double[points.size];
        heights = new double[points.size];
        names = new int[points.size];
        hull = new int[points.size];
        for (int i : points.order(0)) {
            double width = points.reference[0] - points.columns[0][i];
            double height = points.reference[1] - points.columns[1][i];
            if (size == 0 || height > heights[size - 1]) {
                size -= size > 0 && width == widths[size - 1] ? 1 : 0;
                widths[size] = width;
                heights[size] = height;
                names[size++] = i;
            }
        }
        int across = size == 0 ? 0 : Math.getExponent(widths[0]);
        int up = size == 0 ? 0 : Math.getExponent(heights[size - 1]);
        Arrays.setAll(widths, i -> Math.scalb(widths[i], -across));
        Arrays.setAll(heights, i -> Math.scalb(heights[i], -up));
    }

    static List<Integer> best(Points points, int count) {
        Subset2d search = new Subset2d(points);
        search.choose(0, search.size, Math.min(count, search.size), 0, 0);
        return search.chosen;
    }

    /**
     * Chooses among the points of a range, given the width of the chosen point after it and the height of that before.
     */
    private void choose(int from, int to, int count, double margin, double floor) {
        if (count == 0 || count == to - from) {
            IntStream.range(from, from + count).forEach(i -> chosen.add(names[i]));
            return;
        }
        int half = count / 2;
        int middle = middleOfBestChain(from, to - from - count + 1, count, margin, floor);
        choose(from, middle, half, widths[middle], floor);
        chosen.add(names[middle]);
        choose(middle + 1, to, count - half - 1, margin, heights[middle]);
    }

    /** In layer l, place i stands for the chains that end with the point {@code from + l + i}. */
    private int middleOfBestChain(int from, int places, int count, double margin, double floor) {
        double[] areas = new double[places];
        int[] middles = new int[places];
        Arrays.setAll(areas, i -> (widths[from + i] - margin) * (heights[from + i] - floor));
        Arrays.setAll(middles, i -> from + i);
        double[] nextAreas = new double[places];
        int[] nextMiddles = new int[places];
        for (int layer = 1; layer < count; layer++) {
            int base = from + layer - 1;
            int head = 0;
            int tail = 0;
            for (int i = 0; i < places; i++) {
                while (tail - head >= 2 && isHidden(areas, base, hull[tail - 2], hull[tail - 1], i)) {
                    tail--;
                }
                hull[tail++] = i;
                double width = widths[base + i + 1] - margin;
                while (tail - head >= 2
                        && areas[hull[head + 1]] - areas[hull[head]]
                                >= width * (heights[base + hull[head + 1]] - heights[base + hull[head]])) {
                    head++;
                }
                nextAreas[i] = areas[hull[head]] + width * (heights[base + i + 1] - heights[base + hull[head]]);
                nextMiddles[i] = layer == count / 2 ? base + i + 1 : middles[hull[head]];
            }
            System.arraycopy(nextAreas, 0, areas, 0, places);
            System.arraycopy(nextMiddles, 0, middles, 0, places);
        }
        int best = 0;
        for (int i = 1; i < places; i++) {
            best = areas[i] > areas[best] ? i : best;
        }
        return middles[best];
    }

    private boolean isHidden(double[] areas, int base, int before, int line, int after) {
        return (areas[line] - areas[before]) * (heights[base + after] - heights[base + line])
                <= (areas[after] - areas[line]) * (heights[base + line] - heights[base + before]);
    }
}
