package org.tiltmap.core.economics.siting;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.pv.array.Mounting;

/** The capacity that some land could hold: with the chosen mountings, and with each mounting wherever it can be built. */
public final class Potential {
    private final LandUse landUse;
    private final Mounting[] mountings;
    private final Fleet planned;
    private final Fleet[] alone;

    private double suitableKm2;
    private double tooSteepForTrackersKm2;

    /** @param mountings those whose yields are known */
    public Potential(LandUse landUse, Economics economics, List<Mounting> mountings) {
        this.landUse = landUse;
        this.mountings = mountings.toArray(Mounting[]::new);
        this.planned = new Fleet(economics);
        this.alone = mountings.stream().map(each -> new Fleet(economics)).toArray(Fleet[]::new);
    }

    public void add(double suitableKm2, Returns place) {
        Mounting chosen = landUse.mounting().at(place);
        double kwp = landUse.kwp(suitableKm2, chosen);
        planned.add(kwp, place, chosen);
        this.suitableKm2 += suitableKm2;
        tooSteepForTrackersKm2 += place.tooSteepForTrackers() ? suitableKm2 : 0;

        for (int i = 0; i < alone.length; i++) {
            Mounting built = place.buildable(mountings[i]);
            alone[i].add(landUse.kwp(suitableKm2, built), place, built);
        }
    }

    public void add(Potential other) {
        planned.add(other.planned);

        suitableKm2 += other.suitableKm2;
        tooSteepForTrackersKm2 += other.tooSteepForTrackersKm2;
        for (int i = 0; i < alone.length; i++) {
            alone[i].add(other.alone[i]);
        }
    }

    public Fleet planned() {
        return planned;
    }

    public List<Mounting> mountings() {
        return List.of(mountings);
    }

    public Fleet with(Mounting mounting) {
        return alone[mountings().indexOf(mounting)];
    }

    /** The fraction of the land on which fixed rows stand in for trackers. */
    public double tooSteepForTrackers() {
        return tooSteepForTrackersKm2 / suitableKm2;
    }

    /** Gives its sums, for {@link #add(DoubleBuffer)} on another machine. */
    public void write(DoubleConsumer out) {
        planned.write(out);
        out.accept(suitableKm2);
        out.accept(tooSteepForTrackersKm2);
        for (Fleet each : alone) {
            each.write(out);
        }
    }

    public void add(DoubleBuffer written) {
        planned.add(written);
        suitableKm2 += written.get();
        tooSteepForTrackersKm2 += written.get();
        for (Fleet each : alone) {
            each.add(written);
        }
    }
}
