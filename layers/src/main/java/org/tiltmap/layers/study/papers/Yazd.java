package org.tiltmap.layers.study.papers;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.plot.Plot;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.irradiance.MeanDayModel;
import org.tiltmap.core.optimize.Brent;
import org.tiltmap.core.optimize.Optimum;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.render.chart.XyChart;

/** Yazd by the monthly mean-day models, searched by the particle swarm. */
final class Yazd implements Paper {
    /** The latitude is that of the paper's table 2; the coordinates in its text are not Yazd's. */
    private static final Place PLACE = new Place(31.89, 54.36, 1216);

    private static final double KJ_PER_KWH = 3600;

    /** The only two months whose measured irradiation the text gives, in kJ/m2 a day. */
    private static final Map<Integer, Double> MEASURED_KJ_M2 = Map.of(0, 13_152.0, 5, 28_150.0);

    private static final double[] NIJEGORODOV_DEG = {
        57.38, 47.93, 35.89, 21.89, 5.66, -6.26, -1.62, 13.93, 29.89, 43.89, 54.66, 61.74
    };
    private static final double[] MONTHLY_DEG = {
        55.11, 44.34, 29.82, 17.84, 3.88, -7.09, 2.88, 12.11, 23.71, 42.41, 55.69, 59.12
    };

    /** The paper's seasons are the quarters of the calendar. */
    private static final double[] QUARTERLY_DEG = {47.14, 5.59, 10.16, 53.62};

    private static final double YEARLY_KWH = 2206.8;

    /** The tilts of the azimuth study, above the latitude. */
    private static final List<Integer> TILT_OFFSETS_DEG = List.of(-20, -10, 0, 10, 20);

    private static final String CLEARNESS = "one clearness index, from 0.30 to 0.85, in all unpublished months";

    @Override
    public String id() {
        return "yazd";
    }

    @Override
    public String citation() {
        return "Kuterbekov et al. (2024), doi 10.1093/ijlct/ctae048";
    }

    @Override
    public String setup() {
        return "The paper's weather is not published. January and June are from its text, and the other months from the built-in climate. The azimuth study and the swarm's free planes use Klein and Theilacker's model.";
    }

    @Override
    public List<ComparedFigure> figures() {
        Assessment site = assess(MeanDayModel.LIU_JORDAN);
        Assessment klein = assess(MeanDayModel.KLEIN_THEILACKER);
        Figures figures = new Figures();
        for (Period month : Period.MONTHS) {
            figures.echo(name(month) + ": Nijegorodov's tilt (table 2)", "deg", NIJEGORODOV_DEG[month.month(0)], 0.01)
                    .compare(site.nijegorodovTiltDeg(month));
        }
        compareTilts(site, figures);
        String otherModel = "Klein and Theilacker's model";
        figures.published("Jan: irradiation at the best tilt (table 3)", "kJ/m2/day", 18_851, 566)
                .compare(dailyKjM2(site, Period.JAN), CauseTrial.of(otherModel, () -> dailyKjM2(klein, Period.JAN)));
        figures.published("Jun: irradiation at the best tilt (table 3)", "kJ/m2/day", 31_069, 932)
                .compare(dailyKjM2(site, Period.JUN), CauseTrial.of(otherModel, () -> dailyKjM2(klein, Period.JUN)));
        figures.published("Monthly tilts over flat, Liu-Jordan (section 5)", "%", 23.24, 2)
                .compare(gainPercent(site));
        figures.published("Monthly tilts over flat, Klein-Theilacker (section 5)", "%", 24.47, 2)
                .compare(gainPercent(klein));
        compareAzimuths(figures);
        Economics economics = MoneyKeys.economics(Scenario.DEFAULT.with("carbon.grid=0.53"));
        figures.echo("CO2 avoided by 2206.8 kWh (section 4.2)", "kg/yr", 1169.6, 0.1)
                .compare(economics.carbon().firstYearKg(YEARLY_KWH));
        return figures.all();
    }

    private static void compareTilts(Assessment site, Figures figures) {
        List<Assessment> anyWeather = IntStream.rangeClosed(6, 17)
                .mapToObj(twentieths -> PaperSetups.assess(
                        scenario(MeanDayModel.LIU_JORDAN),
                        PLACE,
                        climate(month ->
                                twentieths / 20.0 * Almanac.extraterrestrialKwhM2Day(PLACE.latitudeDeg(), month))))
                .toList();
        Function<ToDoubleFunction<Assessment>, CauseTrial> weather =
                tilt -> new CauseTrial(CLEARNESS, () -> anyWeather.stream().mapToDouble(tilt));
        for (Period month : Period.MONTHS) {
            figures.published(name(month) + ": best tilt (table 2)", "deg", MONTHLY_DEG[month.month(0)], 3)
                    .compare(site.tiltDeg(month), weather.apply(each -> each.tiltDeg(month)));
        }
        for (int quarter = 0; quarter < QUARTERLY_DEG.length; quarter++) {
            List<Period> months = Period.MONTHS.subList(3 * quarter, 3 * quarter + 3);
            ToDoubleFunction<Assessment> best = each -> Brent.maximise(
                    tilt -> months.stream()
                            .mapToDouble(month -> each.total(tilt, month))
                            .sum(),
                    -90,
                    90,
                    30,
                    0.02);
            String span = name(months.get(0)) + " to " + name(months.get(2));
            figures.published(span + ": best tilt (table 3)", "deg", QUARTERLY_DEG[quarter], 3)
                    .compare(best.applyAsDouble(site), weather.apply(best));
        }
        figures.published("Year: best tilt (table 3)", "deg", 25.15, 3)
                .compare(
                        site.best().tiltDeg(), weather.apply(each -> each.best().tiltDeg()));
    }

    private static void compareAzimuths(Figures figures) {
        MonthlyPlanes planes = planes();
        double latitudeDeg = PLACE.latitudeDeg();
        String ofFive = ": best of five tilts, above the latitude (figure 5)";
        figures.published("Jan, facing south" + ofFive, "deg", 20, 0).compare(bestOffsetDeg(planes, Period.JAN, 0));
        figures.published("Jan, facing west" + ofFive, "deg", -20, 0).compare(bestOffsetDeg(planes, Period.JAN, 90));
        figures.published("Jul, facing south" + ofFive, "deg", -20, 0).compare(bestOffsetDeg(planes, Period.JUL, 0));
        figures.published("Jan: azimuth from which the flattest beats the steepest (figure 5)", "deg", 55, 5)
                .compare(planes.crossoverDeg(Period.JAN, latitudeDeg + 20, latitudeDeg - 20));
        List<Optimum> free = Period.MONTHS.stream().map(planes::bySwarm).toList();
        double[] january = free.get(0).point();
        double[] june = free.get(5).point();
        figures.published("Jan: the swarm's tilt, above the latitude (figure 6)", "deg", 16, 3)
                .compare(
                        january[0] - latitudeDeg,
                        CauseTrial.of(
                                "the paper's azimuth of 78 degrees",
                                () -> planes.bestTiltDeg(Period.JAN, 78) - latitudeDeg));
        figures.published("Jan: the swarm's azimuth (figure 6)", "deg", 78, 5).compare(Math.abs(january[1]));
        figures.published("Jun: the swarm's tilt, above the latitude (figure 6)", "deg", -23, 3)
                .compare(june[0] - latitudeDeg);
        figures.published("Jun: the swarm's azimuth (figure 6)", "deg", 0, 5).compare(Math.abs(june[1]));
        figures.published("The swarm's monthly planes over flat (section 5)", "%", 25.02, 2)
                .compare(100
                        * (free.stream().mapToDouble(Optimum::value).sum()
                                        / planes.sky().ghiKwhM2()
                                - 1));
    }

    private static int bestOffsetDeg(MonthlyPlanes planes, Period month, double azimuthDeg) {
        return Collections.max(
                TILT_OFFSETS_DEG,
                Comparator.comparingDouble(offset -> planes.kwhM2(month, PLACE.latitudeDeg() + offset, azimuthDeg)));
    }

    @Override
    public List<Plot> plots() {
        Assessment site = assess(MeanDayModel.LIU_JORDAN);
        Assessment klein = assess(MeanDayModel.KLEIN_THEILACKER);
        XyChart tilts = PaperSetups.monthChart("Best tilt by month in Yazd", "Tilt (degrees)");
        PaperSetups.monthLine(tilts, "Liu-Jordan", site::tiltDeg);
        PaperSetups.monthLine(tilts, "Klein-Theilacker", klein::tiltDeg);
        PaperSetups.monthLine(tilts, "Nijegorodov", site::nijegorodovTiltDeg);
        tilts.points("Published", PaperSetups.monthAxis(), MONTHLY_DEG);
        XyChart irradiation = PaperSetups.monthChart("Irradiation in Yazd", "kWh/m\u00b2 a month")
                .yFromZero();
        PaperSetups.monthLine(irradiation, "Monthly tilt", month -> site.total(site.tiltDeg(month), month));
        PaperSetups.monthLine(
                irradiation, "Annual tilt", month -> site.total(site.best().tiltDeg(), month));
        PaperSetups.monthLine(irradiation, "Flat", month -> site.total(0, month));
        return List.of(
                new Plot(tilts, "Table 2, drawn."),
                new Plot(irradiation, "After figure 4, by Liu and Jordan's model."),
                azimuthPlot(Period.JAN),
                azimuthPlot(Period.JUL));
    }

    private static Plot azimuthPlot(Period month) {
        MonthlyPlanes planes = planes();
        double[] azimuths =
                IntStream.rangeClosed(0, 18).mapToDouble(step -> 5 * step).toArray();
        XyChart chart =
                new XyChart(name(month) + ": irradiation by azimuth", "Degrees from south", "kWh/m\u00b2 a month");
        for (int offset : TILT_OFFSETS_DEG) {
            chart.line(
                    Text.format("Latitude %+d", offset),
                    azimuths,
                    Arrays.stream(azimuths)
                            .map(azimuth -> planes.kwhM2(month, PLACE.latitudeDeg() + offset, azimuth))
                            .toArray());
        }
        return new Plot(chart, "After figure 5, by Klein and Theilacker's model.");
    }

    private static MonthlyPlanes planes() {
        SimulationModel model = SimulationModels.load(scenario(MeanDayModel.KLEIN_THEILACKER), new Notices());
        return new MonthlyPlanes(model.planeOfArray(), model.sampler().year(PLACE.latitudeDeg(), climate()));
    }

    private static Assessment assess(MeanDayModel model) {
        return PaperSetups.assess(scenario(model).with("optimizer=pso"), PLACE, climate());
    }

    /** The paper pairs Liu-Jordan with Orgill and Hollands' diffuse share, and Klein-Theilacker with Erbs'. */
    private static Scenario scenario(MeanDayModel model) {
        return PaperSetups.MAX_IRRADIATION
                .with("sky.monthly", Text.word(model))
                .with("sky.diffuse", model == MeanDayModel.LIU_JORDAN ? "orgill-hollands" : "erbs");
    }

    private static MonthlyClimate climate() {
        return climate(PaperSetups.BUILTIN.monthly(PLACE).ghiKwhM2Day()::get);
    }

    /** @param unpublished the kWh/m2 a day of the months that the paper does not give */
    private static MonthlyClimate climate(IntToDoubleFunction unpublished) {
        MonthlyClimate builtin = PaperSetups.BUILTIN.monthly(PLACE);
        Monthly ghi = Monthly.each(month ->
                MEASURED_KJ_M2.getOrDefault(month, KJ_PER_KWH * unpublished.applyAsDouble(month)) / KJ_PER_KWH);
        return new MonthlyClimate(ghi, null, builtin.temperatureC(), builtin.windMs());
    }

    private static double dailyKjM2(Assessment site, Period month) {
        return site.total(site.tiltDeg(month), month) * KJ_PER_KWH / Almanac.daysIn(month.month(0));
    }

    private static double gainPercent(Assessment site) {
        return 100
                * (Period.MONTHS.stream()
                                        .mapToDouble(month -> site.total(site.tiltDeg(month), month))
                                        .sum()
                                / site.ghiKwhM2()
                        - 1);
    }

    private static String name(Period month) {
        return PaperSetups.MONTHS.get(month.month(0));
    }
}
