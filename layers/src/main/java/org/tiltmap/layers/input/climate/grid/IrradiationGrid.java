package org.tiltmap.layers.input.climate.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateAssumptions.IrradiationUnit;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.TopOfAtmosphere;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.input.climate.grid.SampledGrid.Probe;

/** A grid of global or diffuse irradiation, with its unit settled. */
final class IrradiationGrid {
    /** No month's mean is clearer. Anything above is a wrong unit or an undeclared marker. */
    static final double CLEAREST = 0.9;

    /** Across a larger cell the sun's height changes enough to matter, so clearness is interpolated. */
    private static final double COARSE_M = 5000;
    /** Light above the atmosphere, in kWh/m2/day, below which a month's clearness means nothing. */
    private static final double DARK = 0.1;
    /** Providers leave out months darker than this. */
    private static final double TWILIGHT = 0.5;
    /** Only this near the built-in climate can one unit be preferred to a neighbour that also fits. */
    private static final double CLOSE = 1.1;

    private final BandSeries series;
    private final boolean coarse;
    private final SampledGrid field;
    private final IrradiationGridUnit unit;

    /** @param global the grid that this is the diffuse part of, or null if this is that grid */
    IrradiationGrid(BandSeries series, @Nullable IrradiationGrid global, GridReadContext reading) {
        this.series = series;
        CellLocator locator = new CellLocator(series.raster().grid());
        coarse = locator.cellM() > COARSE_M;
        field = reading.read(new SampledGridReader(series, locator, 0, this::prepare));
        unit = unit(global, reading);
    }

    private void prepare(float[] values, SampledGridReader.Cell cell) {
        if (!coarse && SampledGridReader.unknown(values) == 0 && values[values.length / 2] > 0) {
            return;
        }
        double[] top = cell.centre()
                .map(place -> TopOfAtmosphere.kwhM2Day(place.latitudeDeg()))
                .orElseGet(() -> new double[Almanac.MONTHS]);
        if (series.annual()) {
            values[0] /= (float) Monthly.of(top).mean();
            return;
        }
        double light = 0;
        double above = 0;
        for (int month = 0; month < values.length; month++) {
            if (!Float.isNaN(values[month])) {
                light += values[month];
                above += top[month];
            }
        }
        double clearness = light > 0 ? light / above : Double.NaN;
        for (int month = 0; month < values.length; month++) {
            boolean dark = top[month] < (Float.isNaN(values[month]) ? TWILIGHT : DARK);
            if (dark || Double.isNaN(clearness)) {
                values[month] = (float) (coarse ? clearness : clearness * top[month]);
            } else if (coarse) {
                values[month] /= (float) top[month];
            }
        }
    }

    boolean annual() {
        return series.annual();
    }

    double cellM() {
        return field.cellM();
    }

    /** kWh/m2/day in each month, or alone for the year; null where there is no data. */
    double @Nullable [] at(Place place, double[] top) {
        double[] values = field.at(place);
        return values == null ? null : converted(values, top, unit);
    }

    private double[] converted(double[] values, double[] top, IrradiationGridUnit from) {
        if (annual()) {
            return new double[] {
                values[0] * from.perDay(MonthLabel.WHOLE_YEAR) * (coarse ? AnnualToMonthly.mean(top) : 1)
            };
        }
        double[] result = new double[Almanac.MONTHS];
        for (int month = 0; month < result.length; month++) {
            result[month] = Math.max(0, values[month]) * from.perDay(month) * (coarse ? top[month] : 1);
        }
        return result;
    }

    private IrradiationGridUnit unit(@Nullable IrradiationGrid global, GridReadContext reading) {
        Optional<IrradiationGridUnit> set = reading.assumptions()
                .rasterUnit()
                .filter(any -> reading.userMayOverrule())
                .map(IrradiationGridUnit::of);
        List<IrradiationGridUnit> stated = set.map(List::of).orElseGet(() -> IrradiationGridUnit.stated(series.unit()));
        IrradiationGridUnit chosen;
        String why;
        if (stated.size() == 1) {
            chosen = stated.get(0);
            why = set.isPresent() ? "as climate.unit says" : "as its metadata says";
        } else {
            chosen = guess(
                    stated.isEmpty()
                            ? Arrays.stream(IrradiationUnit.values())
                                    .map(IrradiationGridUnit::of)
                                    .toList()
                            : stated,
                    global);
            why = "judging by the size of its values, since its metadata does not say (climate.unit overrules this)";
        }
        double share = field.quantile(0.5, probe -> share(probe, chosen, global));
        boolean possible = global == null
                ? share > 0.35 && field.quantile(0.5, probe -> clearness(probe, chosen)) < CLEAREST
                : share > 0.05 && share < 1.05;
        if (!possible) {
            throw refusal(Text.format(
                    ", read in %s, %s, gives %s times %s, which cannot be.",
                    chosen.name(),
                    why,
                    Text.number(new BigDecimal(share, new MathContext(3)).doubleValue()),
                    global == null ? "the built-in climate's sunshine" : "the global irradiation"));
        }
        if (!annual() && field.quantile(0.75, probe -> brightestMonth(probe, chosen)) > 1) {
            throw refusal(
                    ", read in " + chosen.name()
                            + ", has months with more light than reaches the top of the atmosphere. Check that its months run from January and that north is up.");
        }
        reading.notices()
                .add(Text.format(
                        "%s is read as %s %s in %s, %s.",
                        series.name(),
                        annual() ? "annual" : "monthly",
                        series.quantity().noun(),
                        chosen.name(),
                        why));
        return chosen;
    }

    private IrradiationGridUnit guess(List<IrradiationGridUnit> candidates, @Nullable IrradiationGrid global) {
        List<IrradiationGridUnit> fitting = candidates.stream()
                .filter(each -> annual() || each.period() != IrradiationGridUnit.Period.YEAR)
                .filter(each -> global == null
                        ? within(each, 0.5, null, 0.55, 1.5)
                                && within(each, 0.1, null, 0.35, 1.5)
                                && within(each, 0.9, null, 0.55, 1.8)
                        : within(each, 0.5, global, 0.12, 1))
                .toList();
        List<IrradiationGridUnit> best = fitting.size() < 2
                ? fitting
                : fitting.stream()
                        .filter(each -> global == null
                                ? within(each, 0.5, null, 1 / CLOSE, CLOSE)
                                : each.kwh() == global.unit.kwh() && each.period() == global.unit.period())
                        .toList();
        if (best.size() != 1) {
            throw refusal(
                    fitting.isEmpty()
                            ? " states no unit that is understood, and its values are not "
                                    + series.quantity().noun() + " in any usual one."
                            : " states no unit, and could be in "
                                    + fitting.stream()
                                            .map(IrradiationGridUnit::name)
                                            .collect(Collectors.joining(" or "))
                                    + ".");
        }
        return best.get(0);
    }

    private boolean within(
            IrradiationGridUnit candidate,
            double quantile,
            @Nullable IrradiationGrid global,
            double least,
            double most) {
        double share = field.quantile(quantile, probe -> share(probe, candidate, global));
        return share >= least && share <= most;
    }

    /** The year's light at a probe, as a share of the global grid's there, or else of the built-in climate's. */
    private double share(Probe probe, IrradiationGridUnit candidate, @Nullable IrradiationGrid global) {
        double[] top = TopOfAtmosphere.kwhM2Day(probe.place().latitudeDeg());
        double[] whole = global == null ? null : global.at(probe.place(), top);
        Monthly clearness = BuiltinClimate.clearness(probe.place());
        return AnnualToMonthly.mean(converted(probe.values(), top, candidate))
                / (whole != null
                        ? AnnualToMonthly.mean(whole)
                        : Monthly.each(month -> top[month] * clearness.get(month))
                                .mean());
    }

    private double clearness(Probe probe, IrradiationGridUnit candidate) {
        double[] top = TopOfAtmosphere.kwhM2Day(probe.place().latitudeDeg());
        return AnnualToMonthly.mean(converted(probe.values(), top, candidate)) / AnnualToMonthly.mean(top);
    }

    private double brightestMonth(Probe probe, IrradiationGridUnit candidate) {
        double[] top = TopOfAtmosphere.kwhM2Day(probe.place().latitudeDeg());
        double[] light = converted(probe.values(), top, candidate);
        return IntStream.range(0, light.length)
                .filter(month -> top[month] > 2 * TWILIGHT)
                .mapToDouble(month -> light[month] / top[month])
                .max()
                .orElse(0);
    }

    private BadInputException refusal(String problem) {
        return new BadInputException(Message.of(series.name() + problem)
                .remedy(
                        "If it holds " + series.quantity().noun() + ", give its unit with ",
                        YieldKeys.CLIMATE_UNIT.term(),
                        ", one of " + YieldKeys.CLIMATE_UNIT.accepted().replace(", or none", "") + "."));
    }
}
