package org.tiltmap.desktop.place;

import javafx.scene.paint.Color;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.model.place.LocationProfile;

/** A spot as the panel shows it: in its colour, and at the current prices. */
record ShownPlace(PickedPlace spot, boolean pinned, Returns returns) {
    LocationProfile profile() {
        return spot.profile();
    }

    static int rgb(boolean pinned) {
        return pinned ? 0xa32a6c : 0x14508f;
    }

    Color colour() {
        return colour(rgb(pinned));
    }

    static Color colour(int rgb) {
        return Color.web(Text.format("#%06x", rgb));
    }
}
