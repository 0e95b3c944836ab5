package org.tiltmap.layers.study.papers;

import java.util.List;
import org.jfree.chart.plot.Plot;
import org.tiltmap.core.climate.ClearSkyClimate;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.regression.FittedTilt;
import org.tiltmap.core.simulation.regression.LinearModel;
import org.tiltmap.core.simulation.regression.TiltEstimate;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.render.chart.XyChart;

/** Four Algerian cities under Hottel's clear sky, searched by the bat algorithm. */
final class Algeria implements Paper {
    /** From the paper's tables 2, 3 and 4. */
    private record City(String name, Place place, double tiltDeg, double tiltedKwhM2, double flatKwhM2) {
        Assessment assess() {
            return assess(BAT);
        }

        Assessment assess(Scenario scenario) {
            return PaperSetups.assess(
                    scenario,
                    place,
                    new ClearSkyClimate(place.altitudeM().orElseThrow(), PaperSetups.BUILTIN.monthly(place)));
        }

        Assessment withClouds() {
            return PaperSetups.assess(BAT, place, PaperSetups.BUILTIN.monthly(place));
        }
    }

    /** The paper puts Algiers at 6.03 E and Naama east of Greenwich; under a clear sky longitude changes nothing. */
    private static final List<City> CITIES = List.of(
            new City("Algiers", new Place(36.75, 3.04, 186), 37.9, 1842, 1763),
            new City("Constantine", new Place(36.35, 6.6, 574), 37, 1993, 1866),
            new City("Naama", new Place(33.25, -0.3, 1172), 35.1, 2430, 2272),
            new City("Tamanrasset", new Place(22.78, 5.52, 1372), 27.6, 2890, 2512));

    private static final Scenario BAT = PaperSetups.MAX_IRRADIATION.with("optimizer=bat");
    private static final String CLOUDS = "the built-in climate in place of a clear sky";

    @Override
    public String id() {
        return "algeria";
    }

    @Override
    public String citation() {
        return "Namoune, Chaker and Saouane (2024), Optimizing solar panel tilt angles across diverse Algerian terrain";
    }

    @Override
    public String setup() {
        return "Hottel's clear sky in its original form, an isotropic sky and the bat algorithm. The paper gives no albedo, so 0.2 is taken.";
    }

    @Override
    public List<ComparedFigure> figures() {
        List<Assessment> sites = CITIES.stream().map(City::assess).toList();
        TiltEstimate equation = new FittedTilt(id(), LinearModel.ALGERIA, new Notices());
        Figures figures = new Figures();
        for (int i = 0; i < sites.size(); i++) {
            City city = CITIES.get(i);
            Assessment site = sites.get(i);
            figures.published(city.name() + ": best annual tilt (table 3)", "deg", city.tiltDeg(), 1)
                    .compare(
                            site.best().tiltDeg(),
                            CauseTrial.of(
                                    "an albedo of 0.4",
                                    () -> city.assess(BAT.with("sky.albedo=0.4"))
                                            .best()
                                            .tiltDeg()));
            figures.echo(city.name() + ": its regression on table 4, against table 3", "deg", city.tiltDeg(), 1)
                    .compare(equation.tiltDeg(city.place().latitudeDeg(), 0, city.tiltedKwhM2()));
            figures.published(
                            city.name() + ": horizontal (table 4)", "kWh/m2", city.flatKwhM2(), 0.03 * city.flatKwhM2())
                    .compare(
                            site.ghiKwhM2(),
                            CauseTrial.of(CLOUDS, () -> city.withClouds().ghiKwhM2()));
            figures.published(
                            city.name() + ": tilted (table 4)", "kWh/m2", city.tiltedKwhM2(), 0.03 * city.tiltedKwhM2())
                    .compare(
                            site.poaKwhM2(),
                            CauseTrial.of(CLOUDS, () -> city.withClouds().poaKwhM2()));
        }
        figures.published("Algiers: best tilt in June (conclusion)", "deg", 1, 3)
                .compare(sites.get(0).tiltDeg(Period.JUN), anyCity(sites, Period.JUN));
        figures.published("Algiers: best tilt in December (conclusion)", "deg", 60, 3)
                .compare(sites.get(0).tiltDeg(Period.DEC), anyCity(sites, Period.DEC));
        return figures.all();
    }

    private static CauseTrial anyCity(List<Assessment> sites, Period month) {
        return new CauseTrial(
                "any of the four cities, of which the conclusion names none,",
                () -> sites.stream().mapToDouble(site -> site.tiltDeg(month)));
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
