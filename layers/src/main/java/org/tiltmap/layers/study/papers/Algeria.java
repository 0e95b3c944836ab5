package org.tiltmap.layers.study.papers;

import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.plot.Plot;
import org.tiltmap.core.climate.ClearSkyClimate;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.regression.FittedTilt;
import org.tiltmap.core.simulation.regression.LinearModel;
import org.tiltmap.core.simulation.regression.TiltEstimate;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.render.chart.XyChart;

/** Four Algerian cities under Hottel's clear sky, searched by the bat algorithm. */
final class Algeria implements Paper {
    /** From the paper's tables 2, 3 and 4. */
    private record City(String name, Place place, double tiltDeg, double tiltedKwhM2, double flatKwhM2) {
        Assessment assess() {
            return PaperSetups.assess(
                    PaperSetups.MAX_IRRADIATION.with("optimizer=bat"),
                    place,
                    new ClearSkyClimate(place.altitudeM().orElseThrow(), PaperSetups.BUILTIN.monthly(place)));
        }

        double lossPercent(Assessment site) {
            return 100 * (1 - site.total(tiltDeg, Period.YEAR) / site.poaKwhM2());
        }
    }

    /** The paper puts Algiers at 6.03 E and Naama east of Greenwich; under a clear sky longitude changes nothing. */
    private static final List<City> CITIES = List.of(
            new City("Algiers", new Place(36.75, 3.04, 186), 37.9, 1842, 1763),
            new City("Constantine", new Place(36.35, 6.6, 574), 37, 1993, 1866),
            new City("Naama", new Place(33.25, -0.3, 1172), 35.1, 2430, 2272),
            new City("Tamanrasset", new Place(22.78, 5.52, 1372), 27.6, 2890, 2512));

    private static final String WHY_TILT =
            "Hottel's original equations have their optimum at a lower tilt; the paper prints them with"
                    + " three wrong signs and other winter factors, and gives no albedo. The optimum is broad: ";
    private static final String WHY_IRRADIATION =
            "Table 4 does not follow from the clear sky that the paper names: it shows a gain from tilting of 4 % in"
                    + " Algiers and 15 % in Tamanrasset, where under a clear sky the gain grows with latitude.";

    @Override
    public String id() {
        return "algeria";
    }

    @Override
    public String citation() {
        return "Namoune, Chaker and Saouane (2024), Optimizing solar panel tilt angles across diverse Algerian terrain";
    }

    @Override
    public List<ComparedFigure> figures() {
        List<Assessment> sites = CITIES.stream().map(City::assess).toList();
        double worstLossPercent = IntStream.range(0, sites.size())
                .mapToDouble(i -> CITIES.get(i).lossPercent(sites.get(i)))
                .max()
                .orElseThrow();
        String whyTilt = WHY_TILT + Text.format("the published tilts lose at most %.1f %%.", worstLossPercent);
        TiltEstimate equation = new FittedTilt(id(), LinearModel.ALGERIA, new Notices());
        Figures figures = new Figures("");
        for (int i = 0; i < sites.size(); i++) {
            City city = CITIES.get(i);
            Assessment site = sites.get(i);
            double regressionDeg = equation.tiltDeg(city.place().latitudeDeg(), 0, city.tiltedKwhM2());
            figures.published(city.name() + ": best annual tilt (table 3)", "deg", city.tiltDeg(), 1)
                    .compare(site.best().tiltDeg(), whyTilt);
            figures.published(city.name() + ": its regression on table 4, against table 3", "deg", city.tiltDeg(), 1)
                    .compare(regressionDeg, "The paper's own equation differs from its own table by this much.");
            figures.published(
                            city.name() + ": horizontal (table 4)", "kWh/m2", city.flatKwhM2(), 0.03 * city.flatKwhM2())
                    .compare(site.ghiKwhM2(), WHY_IRRADIATION);
            figures.published(
                            city.name() + ": tilted (table 4)", "kWh/m2", city.tiltedKwhM2(), 0.03 * city.tiltedKwhM2())
                    .compare(site.poaKwhM2(), WHY_IRRADIATION);
        }
        Assessment algiers = sites.get(0);
        String whyMonth =
                "The paper gives only rounded extremes of its figure 2, for all four cities together, and prints Hottel's equations wrongly.";
        figures.published("Algiers: best tilt in June (conclusion)", "deg", 1, 3)
                .compare(algiers.tiltDeg(Period.JUN), whyMonth);
        figures.published("Algiers: best tilt in December (conclusion)", "deg", 60, 3)
                .compare(algiers.tiltDeg(Period.DEC), whyMonth);
        return figures.all();
    }

    @Override
    public List<Plot> plots() {
        XyChart tilts = PaperSetups.monthChart("Best tilt by month", "Tilt (degrees)");
        XyChart irradiation = PaperSetups.monthChart("Clear-sky irradiation", "kWh/m\u00b2 a month")
                .yFromZero();
        for (City city : CITIES) {
            Assessment site = city.assess();
            double annualDeg = site.best().tiltDeg();
            PaperSetups.monthLine(tilts, city.name(), site::tiltDeg);
            PaperSetups.monthLine(irradiation, city.name() + ", flat", month -> site.total(0, month));
            PaperSetups.monthLine(irradiation, city.name() + ", tilted", month -> site.total(annualDeg, month));
        }
        return List.of(
                new Plot(tilts, "After figure 2. The paper stops at 0; here a negative tilt faces north."),
                new Plot(irradiation, "After figure 3: flat, and at the best annual tilt."));
    }
}
