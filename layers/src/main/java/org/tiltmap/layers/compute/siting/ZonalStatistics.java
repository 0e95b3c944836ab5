package org.tiltmap.layers.compute.siting;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.economics.siting.Potential;
import org.tiltmap.layers.catalogue.Layer;

/** The sums over some land: a region, a candidate area or all the regions together. */
public final class ZonalStatistics {
    /** Ground-mounted plants are seldom built on steeper land. */
    public static final double STEEP_DEG = 10;

    final LayerStatistics[] layers;
    private final Potential potential;
    private double mappedKm2;
    private double suitableKm2;
    private double scoreKm2;
    private double steepKm2;
    private double tiltKm2;

    ZonalStatistics(Potential potential, List<Layer> averaged, Economics economics) {
        this.potential = potential;
        this.layers = averaged.stream()
                .map(layer -> new LayerStatistics(layer, economics))
                .toArray(LayerStatistics[]::new);
    }

    void addUnsuitable(double areaKm2) {
        mappedKm2 += areaKm2;
    }

    void addSuitable(double areaKm2, Returns returns, double score) {
        mappedKm2 += areaKm2;
        suitableKm2 += areaKm2;
        scoreKm2 += score * areaKm2;
        potential.add(areaKm2, returns);
    }

    void write(DoubleConsumer out) {
        DoubleStream.of(mappedKm2, suitableKm2, scoreKm2, steepKm2, tiltKm2).forEach(out);
        potential.write(out);
        for (LayerStatistics layer : layers) {
            layer.write(out);
        }
    }

    void add(DoubleBuffer written) {
        mappedKm2 += written.get();
        suitableKm2 += written.get();
        scoreKm2 += written.get();
        steepKm2 += written.get();
        tiltKm2 += written.get();
        potential.add(written);
        for (LayerStatistics layer : layers) {
            layer.add(written);
        }
    }

    /** The land that has a yield. */
    public double mappedKm2() {
        return mappedKm2;
    }

    public double suitableKm2() {
        return suitableKm2;
    }

    /** The mean over the suitable land. */
    public double score() {
        return scoreKm2 / suitableKm2;
    }

    public Potential potential() {
        return potential;
    }

    public Fleet fleet() {
        return potential.planned();
    }

    /** The angles of some suitable land; NaN where they are not known. */
    void addAngles(double areaKm2, double slopeDeg, double tiltDeg) {
        steepKm2 += Double.isNaN(slopeDeg) ? Double.NaN : slopeDeg > STEEP_DEG ? areaKm2 : 0;
        tiltKm2 += tiltDeg * areaKm2;
    }

    /** The suitable land above {@link #STEEP_DEG}; NaN without a DEM. */
    public double steepKm2() {
        return steepKm2;
    }

    /** The mean tilt of fixed modules on the suitable land; NaN without that layer. */
    public double tiltDeg() {
        return tiltKm2 / suitableKm2;
    }
}
