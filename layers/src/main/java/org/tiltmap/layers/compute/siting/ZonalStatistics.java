package org.tiltmap.layers.compute.siting;

import java.util.List;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.economics.siting.Potential;
import org.tiltmap.layers.catalogue.Layer;

/** The sums over some land: a region, a candidate area or all the regions together. */
public final class ZonalStatistics {
    final LayerStatistics[] layers;
    private final Potential potential;
    private double mappedKm2;
    private double suitableKm2;
    private double scoreKm2;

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

    void add(ZonalStatistics other) {
        mappedKm2 += other.mappedKm2;
        suitableKm2 += other.suitableKm2;
        scoreKm2 += other.scoreKm2;
        potential.add(other.potential);
        for (int i = 0; i < layers.length; i++) {
            layers[i].add(other.layers[i]);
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
}
