package org.sofomore.core.indicator;

/** A running sum that carries its rounding error along (Knuth's two-sum, which needs no branch). */
final class Sum {
    private double total;
    private double error;

    void add(double term) {
        double next = total + term;
        error += roundingError(total, term, next);
        total = next;
    }

    double value() {
        return corrected(total, error);
    }

    void clear() {
        total = 0;
        error = 0;
    }

    /** What rounding took from {@code sum = a + b}. */
    static double roundingError(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    /** After an overflow the error is NaN, and the total is the answer. */
    static double corrected(double total, double error) {
        return Double.isNaN(error) ? total : total + error;
    }
}
