package org.tiltmap.layers.catalogue;

/** The headings under which layers are listed. */
public enum LayerGroup {
    ENERGY("Energy"),
    MONEY("Money and carbon"),
    ANGLES("Angles"),
    LAND("Land");

    public final String title;

    LayerGroup(String title) {
        this.title = title;
    }
}
