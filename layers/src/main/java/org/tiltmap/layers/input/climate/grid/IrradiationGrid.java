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

/** A grid of global or diffuse irradiation, with its unit determined. */
final class IrradiationGrid {
    /** The maximum monthly clearness index. Anything above is a wrong unit or undeclared nodata. */
    static final double MAX_CLEARNESS = 0.9;

    /** Across a larger cell the solar elevation changes enough to matter, so the clearness index is interpolated. */
    private static final double COARSE_M = 5000;
    /** Extraterrestrial irradiation, in kWh/m2/day, below which a month's clearness index is meaningless. */
    private static final double MIN_TOA = 0.1;
    /** Providers leave out months with less extraterrestrial irradiation than this. */
    private static final double LOW_TOA = 0.5;
    /** If several units fit, one is chosen only if it is within this factor of the built-in climate. */
    private static final double CLOSE = 1.1;

    private static final List<IrradiationGridUnit> USUAL =
            Arrays.stream(IrradiationUnit.values()).map(IrradiationGridUnit::of).toList();

    private final BandSeries series;
    /** The grid that this is the diffuse part of, or null if this is that grid. */
    private final @Nullable IrradiationGrid global;

    private final boolean coarse;
    private final SampledGrid sampled;
    private final IrradiationGridUnit unit;

    IrradiationGrid(BandSeries series, @Nullable IrradiationGrid global, GridReadContext context) {
        this.series = series;
        this.global = global;
        CellLocator locator = new CellLocator(series.raster().grid());
        coarse = locator.cellM() > COARSE_M;
        sampled = new SampledGridReader(series, locator, 0, this::prepare).read(context);
        unit = unit(context);
    }

    private void prepare(float[] values, SampledGridReader.Cell cell) {
        if (!coarse && SampledGridReader.unknown(values) == 0 && values[values.length / 2] > 0) {
            return;
        }
        double[] toa = cell.centre()
                .map(place -> TopOfAtmosphere.kwhM2Day(place.latitudeDeg()))
                .orElseGet(() -> new double[Almanac.MONTHS]);
        if (series.annual()) {
            values[0] /= (float) Monthly.of(toa).mean();
            return;
        }
        double irradiation = 0;
        double toaSum = 0;
        for (int month = 0; month < values.length; month++) {
            if (!Float.isNaN(values[month])) {
                irradiation += values[month];
                toaSum += toa[month];
            }
        }
        double clearness = irradiation > 0 ? irradiation / toaSum : Double.NaN;
        for (int month = 0; month < values.length; month++) {
            boolean dark = toa[month] < (Float.isNaN(values[month]) ? LOW_TOA : MIN_TOA);
            if (dark || Double.isNaN(clearness)) {
                values[month] = (float) (coarse ? clearness : clearness * toa[month]);
            } else if (coarse) {
                values[month] /= (float) toa[month];
            }
        }
    }

    boolean annual() {
        return series.annual();
    }

    double cellM() {
        return sampled.cellM();
    }

    /** kWh/m2/day in each month, or alone for the year; null where there is no data. */
    double @Nullable [] at(Place place, double[] toa) {
        double[] values = sampled.at(place);
        return values == null ? null : converted(values, toa, unit);
    }

    private double[] converted(double[] values, double[] toa, IrradiationGridUnit from) {
        if (annual()) {
            double factor = coarse ? AnnualToMonthly.mean(toa) : 1;
            return new double[] {values[0] * from.perDay(MonthLabel.WHOLE_YEAR) * factor};
        }
        double[] result = new double[Almanac.MONTHS];
        for (int month = 0; month < result.length; month++) {
            result[month] = Math.max(0, values[month]) * from.perDay(month) * (coarse ? toa[month] : 1);
        }
        return result;
    }

    private IrradiationGridUnit unit(GridReadContext context) {
        Optional<IrradiationGridUnit> set = context.assumptions()
                .rasterUnit()
                .filter(any -> context.userMayOverride())
                .map(IrradiationGridUnit::of);
        List<IrradiationGridUnit> stated = set.map(List::of).orElseGet(() -> IrradiationGridUnit.stated(series.unit()));
        IrradiationGridUnit chosen = stated.size() == 1 ? stated.get(0) : guess(stated.isEmpty() ? USUAL : stated);
        String why = stated.size() != 1
                ? "judging by the size of its values, since its metadata does not say (climate.unit overrides this)"
                : set.isPresent() ? "as climate.unit says" : "as its metadata says";
        double share = sampled.quantile(0.5, probe -> share(probe, chosen));
        boolean possible = global == null
                ? share > 0.35 && sampled.quantile(0.5, probe -> clearness(probe, chosen)) < MAX_CLEARNESS
                : share > 0.05 && share < 1.05;
        if (!possible) {
            String times = Text.number(new BigDecimal(share, new MathContext(3)).doubleValue()) + " times the "
                    + (global == null ? "built-in climate's" : "global") + " irradiation";
            throw refusal(", read in " + chosen.name() + ", " + why + ", gives " + times + ", which is impossible.");
        }
        if (!annual() && sampled.quantile(0.75, probe -> maxMonthlyClearness(probe, chosen)) > 1) {
            throw refusal(
                    ", read in " + chosen.name()
                            + ", has months with more irradiation than reaches the top of the atmosphere. Check that its months run from January and that north is up.");
        }
        String content = (annual() ? "annual " : "monthly ") + series.quantity().noun();
        context.notices().add(Text.format("%s is read as %s in %s, %s.", series.name(), content, chosen.name(), why));
        return chosen;
    }

    private IrradiationGridUnit guess(List<IrradiationGridUnit> candidates) {
        List<IrradiationGridUnit> fitting =
                candidates.stream().filter(this::fits).toList();
        if (fitting.isEmpty()) {
            throw refusal(" states no unit that is understood, and its values are not "
                    + series.quantity().noun() + " in any usual one.");
        }
        List<IrradiationGridUnit> best = fitting.size() == 1
                ? fitting
                : fitting.stream().filter(this::fitsClosely).toList();
        if (best.size() != 1) {
            String names = fitting.stream().map(IrradiationGridUnit::name).collect(Collectors.joining(" or "));
            throw refusal(" states no unit, and could be in " + names + ".");
        }
        return best.get(0);
    }

    private boolean fits(IrradiationGridUnit each) {
        if (!annual() && each.period() == IrradiationGridUnit.Period.YEAR) {
            return false;
        }
        return global == null
                ? within(each, 0.5, 0.55, 1.5) && within(each, 0.1, 0.35, 1.5) && within(each, 0.9, 0.55, 1.8)
                : within(each, 0.5, 0.12, 1);
    }

    private boolean fitsClosely(IrradiationGridUnit each) {
        return global == null
                ? within(each, 0.5, 1 / CLOSE, CLOSE)
                : each.kwh() == global.unit.kwh() && each.period() == global.unit.period();
    }

    private boolean within(IrradiationGridUnit candidate, double quantile, double min, double max) {
        double share = sampled.quantile(quantile, probe -> share(probe, candidate));
        return share >= min && share <= max;
    }

    /**
     * The annual irradiation at a probe, as a fraction of the global grid's there, or else of the built-in climate's.
     */
    private double share(Probe probe, IrradiationGridUnit candidate) {
        double[] toa = TopOfAtmosphere.kwhM2Day(probe.place().latitudeDeg());
        double[] whole = global == null ? null : global.at(probe.place(), toa);
        Monthly clearness = BuiltinClimate.clearness(probe.place());
        return AnnualToMonthly.mean(converted(probe.values(), toa, candidate))
                / (whole != null
                        ? AnnualToMonthly.mean(whole)
                        : Monthly.each(month -> toa[month] * clearness.get(month))
                                .mean());
    }

    private double clearness(Probe probe, IrradiationGridUnit candidate) {
        double[] toa = TopOfAtmosphere.kwhM2Day(probe.place().latitudeDeg());
        return AnnualToMonthly.mean(converted(probe.values(), toa, candidate)) / AnnualToMonthly.mean(toa);
    }

    private double maxMonthlyClearness(Probe probe, IrradiationGridUnit candidate) {
        double[] toa = TopOfAtmosphere.kwhM2Day(probe.place().latitudeDeg());
        double[] irradiation = converted(probe.values(), toa, candidate);
        return IntStream.range(0, irradiation.length)
                .filter(month -> toa[month] > 2 * LOW_TOA)
                .mapToDouble(month -> irradiation[month] / toa[month])
                .max()
                .orElse(0);
    }

    private BadInputException refusal(String problem) {
        String remedy = "If it holds " + series.quantity().noun() + ", give its unit with ";
        String units = YieldKeys.CLIMATE_UNIT.accepted().replace(", or none", "");
        return new BadInputException(Message.of(series.name() + problem)
                .remedy(remedy, YieldKeys.CLIMATE_UNIT.term(), ", one of " + units + "."));
    }
}
