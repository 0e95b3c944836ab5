package org.tiltmap.layers.input.online;

import org.tiltmap.core.support.Text;

/** The south-west corner by which a service names a tile. */
record TileCorner(int southDeg, int westDeg) {
    /** Such as N46. */
    String latitude() {
        return Text.format("%s%02d", southDeg < 0 ? "S" : "N", Math.abs(southDeg));
    }

    /** Such as E007. */
    String longitude() {
        return Text.format("%s%03d", westDeg < 0 ? "W" : "E", Math.abs(westDeg));
    }

    @Override
    public String toString() {
        return latitude() + longitude();
    }
}
