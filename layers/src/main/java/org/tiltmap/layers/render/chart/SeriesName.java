package org.tiltmap.layers.render.chart;

/** Keeps apart two series or categories of one name, which JFreeChart would merge. */
record SeriesName(int index, String name) implements Comparable<SeriesName> {
    @Override
    public int compareTo(SeriesName other) {
        return Integer.compare(index, other.index);
    }

    @Override
    public String toString() {
        return name;
    }
}
