package org.tiltmap.layers.input.climate.stations;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateError;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;

/** Monthly means between stations. Clearness is interpolated rather than irradiation, which the sun's path dominates. */
final class StationField implements StationSource {
    /** Enough to tell the error; with more stations an even sample is left out in turn. */
    private static final int MOST_LEFT_OUT = 1000;

    private static final double FINEST_DETAIL_M = 2000;
    private static final double COARSEST_DETAIL_M = 100_000;

    private final String name;
    private final List<Normals> stations;
    private final ClimateAssumptions assumptions;
    private final boolean includesHorizon;
    private final Kriging kriging;
    private final AltitudeTrend trend;
    private final double detailM;
    private final ClimateError error;
    private final Monthly dullest;
    private final Monthly clearest;

    StationField(String name, List<Station> given, ClimateAssumptions assumptions, Notices notices) {
        this.name = name;
        this.assumptions = assumptions;
        this.includesHorizon = given.stream().anyMatch(Station::includesHorizon);
        this.stations = Normals.of(name, given, assumptions, notices);
        this.kriging = new Kriging(stations.stream().map(Normals::place).toList());
        this.dullest = Monthly.each(month -> stations.stream()
                .mapToDouble(station -> station.clearness().get(month))
                .min()
                .orElseThrow());
        this.clearest = Monthly.each(month -> stations.stream()
                .mapToDouble(station -> station.clearness().get(month))
                .max()
                .orElseThrow());
        Map<Integer, Kriging.Weights> leftOut = new TreeMap<>();
        for (int i = 0; i < stations.size() && stations.size() > 1; i += 1 + stations.size() / MOST_LEFT_OUT) {
            leftOut.put(i, kriging.at(stations.get(i).place(), i));
        }
        this.trend = AltitudeTrend.fit(stations, leftOut);
        double closeM = leftOut.values().stream()
                .mapToDouble(Kriging.Weights::nearestM)
                .sorted()
                .skip(leftOut.size() / 10)
                .findFirst()
                .orElse(COARSEST_DETAIL_M);
        this.detailM = Math.max(FINEST_DETAIL_M, Math.min(COARSEST_DETAIL_M, closeM / 2));
        double leftOutPercent = leftOut.isEmpty() ? 0 : announce(leftOut, notices);
        // Stations that agree with each other still have the error of their own instruments and years.
        this.error = leftOutPercent > ClimateError.ASSUMED.meanPercent()
                ? ClimateError.stated(leftOutPercent, "found by leaving out each station in turn")
                : ClimateError.ASSUMED;
    }

    /** Returns the error of annual irradiation, in per cent. */
    private double announce(Map<Integer, Kriging.Weights> leftOut, Notices notices) {
        double lightSquares = 0;
        double warmthSquares = 0;
        for (Map.Entry<Integer, Kriging.Weights> entry : leftOut.entrySet()) {
            Normals station = stations.get(entry.getKey());
            MonthlyClimate guess = blend(station.place(), entry.getValue());
            lightSquares += Math.pow(
                    guess.ghiKwhM2Day().mean()
                                    / Normals.ghiKwhM2Day(
                                                    station.clearness(),
                                                    station.place().latitudeDeg())
                                            .mean()
                            - 1,
                    2);
            warmthSquares += Math.pow(
                    guess.temperatureC().mean()
                            - Objects.requireNonNullElse(station.temperatureC(), guess.temperatureC())
                                    .mean(),
                    2);
        }
        notices.add(Text.format(
                "%s: monthly means are interpolated between %d stations. Leave-one-out error: %.1f %% RMS in annual irradiation%s.%s",
                name,
                stations.size(),
                100 * Math.sqrt(lightSquares / leftOut.size()),
                stations.get(0).temperatureC() == null
                        ? ""
                        : Text.format(" and %.1f C in mean temperature", Math.sqrt(warmthSquares / leftOut.size())),
                trend.exists()
                        ? Text.format(
                                " Clearness changes by %+.3f for each km of altitude.", 1000 * trend.clearnessPerM())
                        : ""));
        return 100 * Math.sqrt(lightSquares / leftOut.size());
    }

    @Override
    public ClimateError error() {
        return error;
    }

    @Override
    public Optional<Climate> at(Place place) {
        Kriging.Weights weights = kriging.at(place, Kriging.NONE);
        return weights.nearestM() > StationDistances.FARTHEST_M ? Optional.empty() : Optional.of(blend(place, weights));
    }

    private MonthlyClimate blend(Place place, Kriging.Weights weights) {
        double gain =
                weights.mean(station -> trend.gain(stations.get(station).place().altitudeM(), place.altitudeM()));
        Monthly ghi = Normals.ghiKwhM2Day(
                Monthly.each(month -> within(
                        mean(weights, Normals::clearness, month) + gain, dullest.get(month), clearest.get(month))),
                place.latitudeDeg());
        Monthly dhi = stations.get(0).diffuseShare() == null
                ? null
                : Monthly.each(month -> ghi.get(month)
                        * within(
                                mean(weights, station -> Objects.requireNonNull(station.diffuseShare()), month), 0, 1));
        double warmingC = weights.mean(
                station -> Station.warmingC(stations.get(station).place(), place.altitudeM(), assumptions));
        Monthly temperatureC = stations.get(0).temperatureC() == null
                ? new BuiltinClimate(assumptions).temperatureC(place)
                : Monthly.each(month ->
                        mean(weights, station -> Objects.requireNonNull(station.temperatureC()), month) + warmingC);
        return new MonthlyClimate(
                ghi, dhi, temperatureC, Monthly.each(month -> Math.max(0, mean(weights, Normals::windMs, month))));
    }

    private double mean(Kriging.Weights weights, Function<Normals, Monthly> part, int month) {
        return weights.mean(station -> part.apply(stations.get(station)).get(month));
    }

    private static double within(double value, double lowest, double highest) {
        return Math.max(lowest, Math.min(highest, value));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double detailM() {
        return detailM;
    }

    @Override
    public boolean lightVariesWithAltitude() {
        return trend.exists();
    }

    @Override
    public boolean includesHorizon() {
        return includesHorizon;
    }
}
