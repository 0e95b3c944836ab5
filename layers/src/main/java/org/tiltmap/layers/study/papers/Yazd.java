package org.tiltmap.layers.study.papers;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.plot.Plot;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.irradiance.MeanDayModel;
import org.tiltmap.core.optimize.Brent;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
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
    private static final String CLIMATE =
            "The paper's weather is not published. January and June are from its text and the other"
                    + " months from the built-in climate, so only rough agreement can be expected. Its own tables 2 and 3 differ by up to 2.2 degrees.";

    @Override
    public String id() {
        return "yazd";
    }

    @Override
    public String citation() {
        return "Kuterbekov et al. (2024), doi 10.1093/ijlct/ctae048";
    }

    @Override
    public List<ComparedFigure> figures() {
        Assessment site = assess(MeanDayModel.LIU_JORDAN);
        Figures figures = new Figures("");
        for (Period month : Period.MONTHS) {
            figures.published(
                            name(month) + ": Nijegorodov's tilt (table 2)",
                            "deg",
                            NIJEGORODOV_DEG[month.month(0)],
                            0.01)
                    .compare(site.nijegorodovTiltDeg(month), "The table does not follow from the equation beside it.");
        }
        for (Period month : Period.MONTHS) {
            figures.published(name(month) + ": best tilt (table 2)", "deg", MONTHLY_DEG[month.month(0)], 3)
                    .compare(site.tiltDeg(month), CLIMATE);
        }
        for (int quarter = 0; quarter < QUARTERLY_DEG.length; quarter++) {
            List<Period> months = Period.MONTHS.subList(3 * quarter, 3 * quarter + 3);
            DoubleUnaryOperator total = tilt -> months.stream()
                    .mapToDouble(month -> site.total(tilt, month))
                    .sum();
            String span = name(months.get(0)) + " to " + name(months.get(2));
            figures.published(span + ": best tilt (table 3)", "deg", QUARTERLY_DEG[quarter], 3)
                    .compare(Brent.maximise(total, -90, 90, 30, 0.02), CLIMATE);
        }
        figures.published("Year: best tilt (table 3)", "deg", 25.15, 3)
                .compare(site.best().tiltDeg(), CLIMATE);
        figures.published("Jan: irradiation at the best tilt (table 3)", "kJ/m2/day", 18_851, 566)
                .compare(
                        dailyKjM2(site, Period.JAN),
                        "From the paper's own 13,152 kJ/m2 on the horizontal, its equations give more than it prints.");
        figures.published("Jun: irradiation at the best tilt (table 3)", "kJ/m2/day", 31_069, 932)
                .compare(
                        dailyKjM2(site, Period.JUN),
                        "In the paper, a tilt of 8 degrees gains 10 % over its own 28,150 kJ/m2 on the horizontal, which is not possible under a high sun.");
        String whyGain = "The paper's weather is not published, and its gains rest on table 3, whose June is too high.";
        figures.published("Monthly tilts over flat, Liu-Jordan (section 5)", "%", 23.24, 2)
                .compare(gainPercent(site), whyGain);
        figures.published("Monthly tilts over flat, Klein-Theilacker (section 5)", "%", 24.47, 2)
                .compare(gainPercent(assess(MeanDayModel.KLEIN_THEILACKER)), whyGain);
        Economics economics = MoneyKeys.economics(Scenario.DEFAULT.with("carbon.grid=0.53"));
        figures.published("CO2 avoided by 2206.8 kWh (section 4.2)", "kg/yr", 1169.6, 0.1)
                .compare(economics.carbon().firstYearKg(YEARLY_KWH), "The figure does not follow from 0.53 kg/kWh.");
        return figures.all();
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
                new Plot(irradiation, "After figure 4, by Liu and Jordan's model."));
    }

    /** The paper pairs Liu-Jordan with Orgill and Hollands' diffuse share, and Klein-Theilacker with Erbs'. */
    private static Assessment assess(MeanDayModel model) {
        MonthlyClimate builtin = PaperSetups.BUILTIN.monthly(PLACE);
        Monthly ghi = Monthly.each(month -> MEASURED_KJ_M2.getOrDefault(
                        month, KJ_PER_KWH * builtin.ghiKwhM2Day().get(month))
                / KJ_PER_KWH);
        return PaperSetups.assess(
                PaperSetups.MAX_IRRADIATION
                        .with("optimizer=pso")
                        .with("sky.monthly", Text.word(model))
                        .with("sky.diffuse", model == MeanDayModel.LIU_JORDAN ? "orgill-hollands" : "erbs"),
                PLACE,
                new MonthlyClimate(ghi, null, builtin.temperatureC(), builtin.windMs()));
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
