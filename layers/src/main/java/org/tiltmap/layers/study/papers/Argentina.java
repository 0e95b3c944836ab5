package org.tiltmap.layers.study.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.TrackKeys;
import org.tiltmap.core.strategy.tracker.Humidity;
import org.tiltmap.core.strategy.tracker.SiteArray;
import org.tiltmap.core.strategy.tracker.Strategy;
import org.tiltmap.core.strategy.tracker.StrategyResult;
import org.tiltmap.core.strategy.tracker.StrategySimulation;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.support.Workers;

/** The nine mounting cases in three provinces, under the paper's own drive, limits and money. */
final class Argentina implements Paper {
    private static final int CASES = 9;

    /** A province of table 5, with its rows of table 7: energy in kWh, energy spent in per cent, and NPV. */
    private record Province(
            String name, Place place, int humidityPercent, double[] energy, double[] spentPercent, double[] npv) {}

    private static final List<Province> PROVINCES = List.of(
            new Province(
                    "La Rioja",
                    new Place(-29.41, -66.85, 515),
                    50,
                    new double[] {1544.1, 1636.0, 1662.8, 1626.4, 1922.1, 1999.5, 1790.0, 1989.3, 1875.2},
                    new double[] {0, 0, 0, 0, 6.67, 6.67, 4.01, 6.35, 3.06},
                    new double[] {482.8, 697.0, 759.3, 674.5, 1066.2, 1164.6, 873.4, 1157.6, 1112.4}),
            new Province(
                    "San Juan",
                    new Place(-31.53, -68.53, 800),
                    40,
                    new double[] {1638.2, 1764.7, 1812.8, 1785.6, 2135.6, 2240.6, 1958.9, 2227.8, 2100.3},
                    new double[] {0, 0, 0, 0, 6.5, 6.5, 3.8, 6.1, 3.6},
                    new double[] {618.4, 913.2, 1025.3, 961.7, 1457.7, 1612.7, 1178.0, 1603.8, 1499.2}),
            new Province(
                    "Entre Rios",
                    new Place(-31.5, -58.23, 127),
                    64,
                    new double[] {1302.4, 1360.7, 1372.6, 1340.1, 1524.9, 1575.0, 1450.2, 1567.0, 1501.4},
                    new double[] {0, 0, 0, 0, 6.4, 6.4, 3.8, 6.1, 3.1},
                    new double[] {-7.5, 128.3, 155.9, 80.2, 282.9, 341.3, 196.4, 337.3, 338.3}));

    @Override
    public String id() {
        return "argentina";
    }

    @Override
    public String citation() {
        return "Production 35, 2025, doi 10.1590/0103-6513.20240139";
    }

    @Override
    public String setup() {
        return "The paper's weather is unpublished, so this uses the built-in climate and compares only orderings and ratios. A ratio's two figures are given as table 7 prints them.";
    }

    @Override
    public List<ComparedFigure> figures() {
        List<List<StrategyResult>> results = new ArrayList<>();
        Workers.forThisMachine()
                .run(
                        PROVINCES,
                        province -> Arrays.stream(Strategy.values())
                                .limit(CASES)
                                .map(simulation(province, Preset.ARGENTINA.scenario())::run)
                                .toList(),
                        results::add);
        Figures figures = new Figures();
        for (int i = 0; i < PROVINCES.size(); i++) {
            compare(PROVINCES.get(i), results.get(i), figures);
        }
        double[] published =
                PROVINCES.stream().mapToDouble(each -> each.energy()[5]).toArray();
        double[] computed =
                results.stream().mapToDouble(cases -> cases.get(5).yieldKwh()).toArray();
        figures.published("Order of the provinces by energy in case 6 (table 7)", "rank correlation", 1, 0.01)
                .compare(agreement(published, computed));
        return figures.all();
    }

    private static StrategySimulation simulation(Province province, Scenario base) {
        Scenario scenario = base.with(TrackKeys.HUMIDITY.name(), String.valueOf(province.humidityPercent()));
        return new StrategySimulation(
                scenario,
                SiteArray.openAndLevel(
                        SimulationModels.load(Humidity.corrected(scenario), new Notices()), province.place()),
                new BuiltinClimate(scenario.climate()).monthly(province.place()));
    }

    private static void compare(Province province, List<StrategyResult> cases, Figures figures) {
        String at = province.name() + ": ";
        double[] published = province.energy();
        double[] spent = province.spentPercent();
        double[] energy = cases.stream().mapToDouble(StrategyResult::yieldKwh).toArray();
        double[] npv = cases.stream().mapToDouble(StrategyResult::npv).toArray();
        figures.published(at + "best fixed case", "case", bestFixedCase(published), 0)
                .compare(bestFixedCase(energy));
        figures.published(at + "order of the nine cases by energy", "rank correlation", 1, 0.1)
                .compare(agreement(published, energy));
        double driveScale = spent[5] / 100 * energy[5] / cases.get(5).driveKwh();
        figures.published(at + "order of the nine cases by NPV", "rank correlation", 1, 0.1)
                .compare(
                        agreement(province.npv(), npv),
                        CauseTrial.of(
                                "the motor energy of table 7 in place of the 12 % of the text",
                                () -> agreement(
                                        province.npv(),
                                        cases.stream()
                                                .mapToDouble(each -> each.investment()
                                                        .npv(each.yieldKwh() - driveScale * each.driveKwh()))
                                                .toArray())));
        energyRatio(province, Strategy.CONTINUOUS, Strategy.FLAT, energy, 0.05, figures);
        for (Strategy each : List.of(Strategy.SEASONAL, Strategy.FUZZY, Strategy.NETWORK, Strategy.SWARM)) {
            energyRatio(province, each, Strategy.CONTINUOUS, energy, 0.03, figures);
        }
        String drives = at + "drive energy of case 9 over 6 (" + Text.number(spent[8]) + " % and "
                + Text.number(spent[5]) + " % of their energy)";
        figures.published(drives, "ratio", spent[8] * published[8] / (spent[5] * published[5]), 2, 0.1)
                .compare(cases.get(8).driveKwh() / cases.get(5).driveKwh());
    }

    private static void energyRatio(
            Province province, Strategy of, Strategy over, double[] energy, double tolerance, Figures figures) {
        double top = province.energy()[of.ordinal()];
        double bottom = province.energy()[over.ordinal()];
        String item = Text.format(
                "%s: energy of case %d over %d (%.1f / %.1f kWh)",
                province.name(), of.number(), over.number(), top, bottom);
        figures.published(item, "ratio", top / bottom, 3, tolerance)
                .compare(energy[of.ordinal()] / energy[over.ordinal()], CauseTrial.of("an isotropic sky", () -> {
                    StrategySimulation isotropic =
                            simulation(province, Preset.ARGENTINA.scenario().with("sky.model=isotropic"));
                    return isotropic.run(of).yieldKwh() / isotropic.run(over).yieldKwh();
                }));
    }

    private static int bestFixedCase(double[] energy) {
        return Collections.max(List.of(1, 2, 3, 4), Comparator.comparingDouble(number -> energy[number - 1]));
    }

    private static double agreement(double[] published, double[] computed) {
        return new SpearmansCorrelation().correlation(published, computed);
    }
}
