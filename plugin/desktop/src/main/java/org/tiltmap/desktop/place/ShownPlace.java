package org.tiltmap.desktop.place;

import javafx.scene.paint.Color;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.model.place.LocationProfile;

/** A place as the panel shows it: in its colour, and at the current prices. */
record ShownPlace(PickedPlace picked, boolean pinned, Returns returns) {
    LocationProfile profile() {
        return picked.profile();
    }

    static int rgb(boolean pinned) {
        return pinned ? 0xa32a6c : 0x14508f;
    }

    Color colour() {
        return Controls.colour(rgb(pinned));
    }

    /** The prefix of its controls' ids. */
    String id() {
        return pinned ? "pinned" : "place";
    }
}
