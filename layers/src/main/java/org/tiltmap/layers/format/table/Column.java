package org.tiltmap.layers.format.table;

/** A table's column. Every cell of a numeric column is empty or gives a {@link Cell#number()}. */
public record Column(String name, Type type) {
    public enum Type {
        TEXT,
        INTEGER,
        REAL
    }
}
