package org.tiltmap.layers.format.table;

import org.jspecify.annotations.Nullable;

/**
 * One value of a table. Cells read from text stay {@link Text}, so that they are written back as typed; their
 * {@link Column} says whether they are all numbers.
 */
public sealed interface Cell {
    Cell EMPTY = new Empty();

    /** The value as a CSV file holds it, before quoting. */
    String text();

    /** The number held or spelled, or NaN if there is none. */
    double number();

    boolean isEmpty();

    /** Empty unless the value is finite. */
    static Cell of(double value) {
        return Double.isFinite(value) ? new Real(value) : EMPTY;
    }

    /** Empty for null and for no characters. */
    static Cell of(@Nullable String value) {
        return value == null || value.isEmpty() ? EMPTY : new Text(value);
    }

    record Text(String value) implements Cell {
        @Override
        public boolean isEmpty() {
            return false;
        }

        @Override
        public String text() {
            return value;
        }

        @Override
        public double number() {
            return Numbers.parse(value);
        }
    }

    record Whole(long value) implements Cell {
        @Override
        public boolean isEmpty() {
            return false;
        }

        @Override
        public String text() {
            return Long.toString(value);
        }

        @Override
        public double number() {
            return (double) value;
        }
    }

    record Real(double value) implements Cell {
        @Override
        public boolean isEmpty() {
            return false;
        }

        @Override
        public String text() {
            return Numbers.format(value);
        }

        @Override
        public double number() {
            return value;
        }
    }

    record Empty() implements Cell {
        @Override
        public boolean isEmpty() {
            return true;
        }

        @Override
        public String text() {
            return "";
        }

        @Override
        public double number() {
            return Double.NaN;
        }
    }
}
