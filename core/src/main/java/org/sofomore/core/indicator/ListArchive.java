package org.sofomore.core.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An archive in any number of objectives: a flat list, searched from the newest point, the likeliest to dominate. */
final class ListArchive<T> extends Archive<T> {
    private final List<T> values = new ArrayList<>();
    private double[] rows = new double[0];

    ListArchive(double[] reference) {
        super(reference);
    }

    @Override
    boolean insert(double[] point, T value) {
        int width = point.length;
        for (int i = values.size() - 1; i >= 0; i--) {
            boolean covers = true;
            boolean covered = true;
            for (int j = 0; j < width; j++) {
                covers &= point[j] <= rows[i * width + j];
                covered &= point[j] >= rows[i * width + j];
            }
            if (covered) {
                return false;
            }
            if (covers) {
                values.remove(i);
                System.arraycopy(rows, (i + 1) * width, rows, i * width, (values.size() - i) * width);
            }
        }
        if (rows.length == values.size() * width) {
            rows = Arrays.copyOf(rows, 2 * rows.length + width);
        }
        System.arraycopy(point, 0, rows, values.size() * width, width);
        return values.add(value);
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public double hypervolume() {
        int width = reference.length;
        double[][] points = new double[values.size()][];
        Arrays.setAll(points, i -> Arrays.copyOfRange(rows, i * width, (i + 1) * width));
        return Hypervolume.of(points, reference);
    }

    @Override
    public List<T> values() {
        return new ArrayList<>(values);
    }
}
