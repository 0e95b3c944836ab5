package org.tiltmap.api;

import org.tiltmap.core.simulation.roof.FacetPotential;
import org.tiltmap.core.support.Text;

/** One row of facets.csv: a plane of a roof, and the modules that fit on it. */
public final class FacetResult {
    private final FacetPotential facet;
    private final FacetPotential.Modules modules;

    FacetResult(FacetPotential facet, FacetPotential.Modules modules) {
        this.facet = facet;
        this.modules = modules;
    }

    /** {@return its slope from the horizontal} */
    public double slopeDeg() {
        return facet.slopeDeg();
    }

    /** {@return where it faces, clockwise from true north; NaN if it is level} */
    public double aspectDeg() {
        return facet.aspectDeg();
    }

    /** {@return its area along the slope} */
    public double areaM2() {
        return facet.areaM2();
    }

    /** {@return the part of that area which can be used} */
    public double usableM2() {
        return modules.usableM2();
    }

    /** {@return the mean yearly irradiation of the whole facet, under its shade} */
    public double poaKwhPerM2() {
        return facet.poaKwhM2();
    }

    /** {@return the first year's yield of the usable area, or of the whole facet if none is usable} */
    public double yieldKwhPerKwp() {
        return modules.yieldKwh();
    }

    /** {@return its capacity} */
    public double kwp() {
        return modules.kwp();
    }

    /** {@return the first year's energy} */
    public double kwhPerYear() {
        return modules.kwhPerYear();
    }

    /** {@return {@code flush}, {@code rows} or {@code east-west}; empty if no modules fit} */
    public String layout() {
        return modules.kwp() > 0 ? Text.word(modules.layout()) : "";
    }
}
